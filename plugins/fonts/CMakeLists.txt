quoin_use_harfbuzz()
quoin_use_modules(icu icu-uc)
# Fontconfig is only opened when its folders are not cached, so only its headers are needed here.
quoin_use_modules(fontconfig fontconfig)
quoin_add_plugin(fonts LIBRARIES Quoin::harfbuzz PkgConfig::icu ${CMAKE_DL_LIBS})
quoin_build_in(fonts)

include(${PROJECT_SOURCE_DIR}/cmake/data_packages.cmake)
quoin_copy_fetched(fonts ${QUOIN_DATA_DIR})
configure_file(${PROJECT_SOURCE_DIR}/data/fonts.txt ${QUOIN_DATA_DIR}/fonts.txt COPYONLY)
