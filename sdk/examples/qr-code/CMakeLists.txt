cmake_minimum_required(VERSION 3.25)
project(qr-code LANGUAGES CXX)

find_package(Quoin REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libraries REQUIRED IMPORTED_TARGET libqrencode)
quoin_add_plugin(qr-code VERSION 1.0.0 DESCRIPTION "Draws QR codes" LICENSE MIT LIBRARIES PkgConfig::libraries)

enable_testing()
quoin_add_test(snippets COMMAND test tests.typ)
