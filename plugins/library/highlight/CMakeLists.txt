quoin_use_modules(regex_engines libpcre2-8 oniguruma)
quoin_use_package(pugixml)
quoin_add_plugin(highlight LIBRARIES PkgConfig::regex_engines pugixml::pugixml)
quoin_build_in(highlight)

include(${PROJECT_SOURCE_DIR}/cmake/data_packages.cmake)
quoin_find_data_package(grammars tm-grammars)
quoin_find_data_package(parser oniguruma-parser)
set(installer ${CMAKE_CURRENT_SOURCE_DIR}/data/install_grammars.mjs)
file(GLOB scripts data/*.mjs)
file(GLOB own_grammars CONFIGURE_DEPENDS data/*.json)
add_custom_command(OUTPUT ${QUOIN_DATA_DIR}/grammars/index.txt
  COMMAND ${NODE} ${installer} ${grammars} ${parser} ${QUOIN_DATA_DIR}/grammars ${own_grammars}
  DEPENDS ${scripts} ${grammars}/package.json ${parser}/package.json ${own_grammars}
  COMMENT "Installing the grammars" VERBATIM)
add_custom_target(quoin-grammars DEPENDS ${QUOIN_DATA_DIR}/grammars/index.txt)
add_dependencies(quoin-highlight quoin-grammars)
