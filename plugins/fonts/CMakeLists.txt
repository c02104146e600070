pkg_check_modules(harfbuzz REQUIRED IMPORTED_TARGET harfbuzz)
pkg_check_modules(icu REQUIRED IMPORTED_TARGET icu-uc)
# Fontconfig is only opened when its folders are not cached, so only its headers are needed here.
pkg_check_modules(fontconfig REQUIRED fontconfig)
quoin_add_plugin(fonts LIBRARIES PkgConfig::harfbuzz PkgConfig::icu ${CMAKE_DL_LIBS})

# The default fonts, as far as scripts/fetch-fonts could get them.
set(fetched ${PROJECT_SOURCE_DIR}/data/fonts)
file(GLOB default_fonts CONFIGURE_DEPENDS RELATIVE ${fetched} ${fetched}/*/*)
foreach(font IN LISTS default_fonts)
  configure_file(${fetched}/${font} ${QUOIN_DATA_DIR}/${font} COPYONLY)
endforeach()
configure_file(${PROJECT_SOURCE_DIR}/data/fonts.txt ${QUOIN_DATA_DIR}/fonts.txt COPYONLY)
