# quoin_add_plugin(NAME [SOURCES file...] [LIBRARIES target...])
#
# Builds the plugin NAME.so as the target quoin-NAME, and writes its manifest NAME.manifest beside it
# from what the plugin declares. Without SOURCES, it takes all .cpp files under the current folder.
function(quoin_add_plugin name)
  cmake_parse_arguments(PARSE_ARGV 1 plugin "" "" "SOURCES;LIBRARIES")
  if(NOT plugin_SOURCES)
    file(GLOB_RECURSE plugin_SOURCES CONFIGURE_DEPENDS *.cpp)
  endif()
  set(target quoin-${name})
  add_library(${target} MODULE ${plugin_SOURCES})
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${target} PRIVATE Quoin::quoin ${plugin_LIBRARIES})
  target_link_options(${target} PRIVATE LINKER:--no-undefined)
  set_target_properties(${target} PROPERTIES
    PREFIX "" OUTPUT_NAME ${name} DEFINE_SYMBOL "" LIBRARY_OUTPUT_DIRECTORY ${QUOIN_PLUGIN_DIR}
    CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  if(TARGET quoin-precompiled)
    target_precompile_headers(${target} REUSE_FROM quoin-precompiled)
  endif()
  add_dependencies(${target} quoin-manifest)
  add_custom_command(TARGET ${target} POST_BUILD
    COMMAND quoin-manifest $<TARGET_FILE:${target}> VERBATIM)
endfunction()
