quoin_use_package(Threads)
pkg_search_module(wasm_libraries QUIET IMPORTED_TARGET mozjs-102 mozjs-128)
if(NOT wasm_libraries_FOUND)
  quoin_leave_out("SpiderMonkey 102 or 128")
endif()
quoin_add_plugin(wasm LIBRARIES PkgConfig::wasm_libraries Threads::Threads)

# SpiderMonkey can be started only once in a process, so it must never be unloaded.
target_link_options(quoin-wasm PRIVATE LINKER:-z,nodelete)
