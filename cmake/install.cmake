# A relocatable installation, with the shape of the build folder, and a Debian package of it.
include(CMakePackageConfigHelpers)

set(package_folder lib/cmake/Quoin)
install(TARGETS quoin quoin-manifest quoin-library quoin-headers EXPORT Quoin RUNTIME DESTINATION bin LIBRARY DESTINATION lib)
install(TARGETS quoin-sandbox RUNTIME DESTINATION lib)
install(DIRECTORY ${QUOIN_PLUGIN_DIR} DESTINATION lib USE_SOURCE_PERMISSIONS)
install(DIRECTORY ${QUOIN_DATA_DIR} DESTINATION share)
install(DIRECTORY sdk/include/quoin DESTINATION include)
install(DIRECTORY docs/ sdk/examples DESTINATION share/doc/quoin USE_SOURCE_PERMISSIONS)
install(FILES LICENSE DESTINATION share/doc/quoin RENAME copyright)
install(FILES LICENSE NOTICE LICENSE-APACHE DESTINATION share/doc/quoin)

write_basic_package_version_file(QuoinConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT Quoin NAMESPACE Quoin:: FILE QuoinTargets.cmake DESTINATION ${package_folder})
install(FILES sdk/cmake/QuoinConfig.cmake sdk/cmake/QuoinPlugin.cmake sdk/cmake/plugin.map
  sdk/cmake/fingerprint.cmake sdk/cmake/fingerprint.cpp.in
  ${PROJECT_BINARY_DIR}/QuoinConfigVersion.cmake
  DESTINATION ${package_folder})
configure_file(sdk/cmake/quoin.pc.in quoin.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/quoin.pc DESTINATION lib/pkgconfig)

# Installs what the program prints for these arguments.
function(quoin_install_output destination)
  cmake_path(GET destination PARENT_PATH folder)
  set(file ${PROJECT_BINARY_DIR}/${destination})
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
  add_custom_command(OUTPUT ${file} COMMAND quoin ${ARGN} > ${file} DEPENDS quoin)
  target_sources(quoin-usage PRIVATE ${file})
  install(FILES ${file} DESTINATION ${folder})
endfunction()

add_custom_target(quoin-usage ALL)
quoin_install_output(share/man/man1/quoin.1 man-page)
quoin_install_output(share/bash-completion/completions/quoin completions bash)
quoin_install_output(share/zsh/vendor-completions/_quoin completions zsh)
quoin_install_output(share/fish/vendor_completions.d/quoin.fish completions fish)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME quoin)
set(CPACK_PACKAGE_CONTACT "The Quoin authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION text)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS_PRIVATE_DIRS ${CMAKE_LIBRARY_OUTPUT_DIRECTORY})
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "citation-style-language-locales, citation-style-language-styles, fonts-dejavu-core, fonts-linuxlibertine, fonts-lmodern, libfontconfig1")
include(CPack)
