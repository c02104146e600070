cmake_minimum_required(VERSION 3.25)
project(frozen LANGUAGES C CXX)

find_package(Quoin 0.1 REQUIRED)
quoin_add_plugin(frozen SOURCES plugin.cpp)

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(quoin REQUIRED IMPORTED_TARGET quoin)
add_executable(client client.c)
target_link_libraries(client PRIVATE PkgConfig::quoin Threads::Threads)

enable_testing()
quoin_add_test(snippets COMMAND test tests.typ)
add_test(NAME client COMMAND client)
