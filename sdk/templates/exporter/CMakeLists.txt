cmake_minimum_required(VERSION 3.25)
project(starter LANGUAGES CXX)

find_package(Quoin REQUIRED)
quoin_add_plugin(starter VERSION 1.0.0 DESCRIPTION "Lists the pages" LICENSE MIT)

enable_testing()
quoin_add_test(exports COMMAND compile sample.typ - --format starter EXPECT "2 pages")
