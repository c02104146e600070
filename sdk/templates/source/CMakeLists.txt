cmake_minimum_required(VERSION 3.25)
project(starter LANGUAGES CXX)

find_package(Quoin REQUIRED)
quoin_add_plugin(starter)

enable_testing()
quoin_add_test(snippets COMMAND test tests.typ)
