find_package(Threads REQUIRED)
pkg_check_modules(wasm_libraries REQUIRED IMPORTED_TARGET mozjs-102)
quoin_add_plugin(wasm LIBRARIES PkgConfig::wasm_libraries Threads::Threads)

# SpiderMonkey can be started only once in a process, so it must never be unloaded.
target_link_options(quoin-wasm PRIVATE LINKER:-z,nodelete)
