pkg_check_modules(bibliography_libraries REQUIRED IMPORTED_TARGET icu-i18n icu-uc pugixml yaml-0.1)
quoin_add_plugin(bibliography LIBRARIES PkgConfig::bibliography_libraries
  NEEDS text quoin.words/1)

file(GLOB citation_data CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/data data/*)
foreach(name IN LISTS citation_data)
  configure_file(data/${name} ${QUOIN_DATA_DIR}/citations/${name} COPYONLY)
endforeach()
