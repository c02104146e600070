# Marks a target with the fingerprint of the headers in QUOIN_INCLUDE_DIR.
function(quoin_add_fingerprint target)
  set(source ${CMAKE_BINARY_DIR}/CMakeFiles/quoin_fingerprint.cpp)
  if(NOT TARGET quoin-fingerprint)
    file(GLOB_RECURSE headers CONFIGURE_DEPENDS ${QUOIN_INCLUDE_DIR}/*.h)
    add_custom_command(OUTPUT ${source}.stamp BYPRODUCTS ${source}
      COMMAND ${CMAKE_COMMAND} -DHEADERS=${QUOIN_INCLUDE_DIR} -DOUTPUT=${source}
        -P ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/fingerprint.cmake
      COMMAND ${CMAKE_COMMAND} -E touch ${source}.stamp
      DEPENDS ${headers} ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/fingerprint.cpp.in VERBATIM)
    add_custom_target(quoin-fingerprint DEPENDS ${source}.stamp)
  endif()
  set_source_files_properties(${source} PROPERTIES
    GENERATED ON SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
  target_sources(${target} PRIVATE ${source})
  add_dependencies(${target} quoin-fingerprint)
endfunction()

# quoin_add_plugin(NAME [SOURCES file...] [LIBRARIES target...] [NEEDS name...]
#                  [VERSION 1.2.3] [DESCRIPTION text] [LICENSE identifier])
#
# Builds the plugin NAME.so as the target quoin-NAME, and writes its manifest NAME.manifest beside it
# from what the plugin declares. Without SOURCES, it takes all .cpp files under the current folder.
# NEEDS names the services and elements of other plugins without which it cannot do its job.
# VERSION is the project's unless it is given.
function(quoin_add_plugin name)
  cmake_parse_arguments(PARSE_ARGV 1 plugin "" "VERSION;DESCRIPTION;LICENSE" "SOURCES;LIBRARIES;NEEDS")
  if(NOT plugin_VERSION)
    set(plugin_VERSION ${PROJECT_VERSION})
  endif()
  if(NOT plugin_SOURCES)
    file(GLOB_RECURSE plugin_SOURCES CONFIGURE_DEPENDS *.cpp)
    list(FILTER plugin_SOURCES EXCLUDE REGEX "/CMakeFiles/")
  endif()
  set(target quoin-${name})
  add_library(${target} MODULE ${plugin_SOURCES})
  quoin_add_fingerprint(${target})
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${target} PRIVATE Quoin::quoin ${plugin_LIBRARIES})
  target_link_options(${target} PRIVATE
    LINKER:--version-script=${CMAKE_CURRENT_FUNCTION_LIST_DIR}/plugin.map)
  if(NOT QUOIN_SANITIZE)
    target_link_options(${target} PRIVATE LINKER:--no-undefined)
  endif()
  set_target_properties(${target} PROPERTIES
    PREFIX "" OUTPUT_NAME ${name} DEFINE_SYMBOL "" LIBRARY_OUTPUT_DIRECTORY ${QUOIN_PLUGIN_DIR}
    CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  if(TARGET quoin-precompiled)
    target_precompile_headers(${target} REUSE_FROM quoin-precompiled)
  endif()
  add_custom_command(TARGET ${target} POST_BUILD
    COMMAND Quoin::manifest $<TARGET_FILE:${target}> ${plugin_NEEDS} "version=${plugin_VERSION}"
      "description=${plugin_DESCRIPTION}" "license=${plugin_LICENSE}" VERBATIM)
endfunction()

# quoin_add_test(NAME COMMAND argument... [EXPECT regex])
#
# Adds a CTest test that runs `quoin` in the current source folder, with the plugins built here. With
# EXPECT, what it prints must match; otherwise it must succeed. `COMMAND test FILE` runs snippets.
function(quoin_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 test "" "EXPECT" "COMMAND")
  add_test(NAME ${name} COMMAND Quoin::program ${test_COMMAND} --plugin-path ${QUOIN_PLUGIN_DIR}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  if(test_EXPECT)
    set_tests_properties(${name} PROPERTIES PASS_REGULAR_EXPRESSION "${test_EXPECT}" FAIL_REGULAR_EXPRESSION "error:")
  endif()
endfunction()
