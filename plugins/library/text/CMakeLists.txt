quoin_use_harfbuzz()
quoin_use_modules(icu icu-uc)
quoin_add_plugin(text LIBRARIES Quoin::harfbuzz PkgConfig::icu NEEDS quoin.font-book/1)
quoin_build_in(text)

include(${PROJECT_SOURCE_DIR}/cmake/data_packages.cmake)
quoin_find_data_package(hyphen hyphen)
set(converter ${CMAKE_CURRENT_SOURCE_DIR}/data/convert_patterns.cjs)
add_custom_command(OUTPUT ${QUOIN_DATA_DIR}/hyphenation/LICENSE
  COMMAND ${NODE} ${converter} ${hyphen} ${QUOIN_DATA_DIR}/hyphenation
  DEPENDS ${converter} ${hyphen}/package.json
  COMMENT "Converting the hyphenation patterns" VERBATIM)
add_custom_target(quoin-hyphenation DEPENDS ${QUOIN_DATA_DIR}/hyphenation/LICENSE)
add_dependencies(quoin-text quoin-hyphenation)

configure_file(data/lorem.txt ${QUOIN_DATA_DIR}/lorem.txt COPYONLY)
