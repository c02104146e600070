# find_package(Quoin) gives quoin_add_plugin(), quoin_add_test(), the library Quoin::quoin and the
# program Quoin::program. Plugins are built into QUOIN_PLUGIN_DIR.
include(${CMAKE_CURRENT_LIST_DIR}/QuoinTargets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/QuoinPlugin.cmake)

get_target_property(QUOIN_INCLUDE_DIR Quoin::headers INTERFACE_INCLUDE_DIRECTORIES)
string(APPEND QUOIN_INCLUDE_DIR /quoin)
if(NOT QUOIN_PLUGIN_DIR)
  set(QUOIN_PLUGIN_DIR ${CMAKE_BINARY_DIR}/plugins)
endif()
