quoin_use_package(Threads)
pkg_search_module(mozjs QUIET IMPORTED_TARGET mozjs-102 mozjs-128)
if(NOT mozjs_FOUND)
  quoin_leave_out("SpiderMonkey 102 or 128")
endif()
quoin_add_plugin(spidermonkey SOURCES context.cpp machine.cpp plugin.cpp LIBRARIES PkgConfig::mozjs Threads::Threads)

# SpiderMonkey can be started only once in a process, so it must never be unloaded.
target_link_options(quoin-spidermonkey PRIVATE LINKER:-z,nodelete)

add_executable(quoin-write-prelude context.cpp write_prelude.cpp)
target_link_libraries(quoin-write-prelude PRIVATE Quoin::quoin PkgConfig::mozjs Threads::Threads)
set_target_properties(quoin-write-prelude PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
set(prelude ${QUOIN_DATA_DIR}/spidermonkey.prelude)
add_custom_command(OUTPUT ${prelude} COMMAND quoin-write-prelude ${prelude} DEPENDS quoin-write-prelude VERBATIM)
add_custom_target(quoin-prelude DEPENDS ${prelude})
add_dependencies(quoin-spidermonkey quoin-prelude)
