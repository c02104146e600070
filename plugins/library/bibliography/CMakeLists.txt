quoin_use_package(nlohmann_json)
quoin_use_modules(bibliography_libraries icu-i18n icu-uc pugixml)
quoin_add_plugin(bibliography LIBRARIES PkgConfig::bibliography_libraries nlohmann_json::nlohmann_json
  NEEDS text quoin.words/1)
quoin_build_in(bibliography)

file(GLOB citation_data CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/data data/*)
foreach(name IN LISTS citation_data)
  configure_file(data/${name} ${QUOIN_DATA_DIR}/citations/${name} COPYONLY)
endforeach()

include(${PROJECT_SOURCE_DIR}/cmake/data_packages.cmake)
quoin_copy_fetched(citations ${QUOIN_DATA_DIR}/citations)
