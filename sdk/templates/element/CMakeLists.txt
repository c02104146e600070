cmake_minimum_required(VERSION 3.25)
project(starter LANGUAGES CXX)

find_package(Quoin REQUIRED)
quoin_add_plugin(starter VERSION 1.0.0 DESCRIPTION "A marked remark" LICENSE MIT)

enable_testing()
quoin_add_test(snippets COMMAND test tests.typ)
