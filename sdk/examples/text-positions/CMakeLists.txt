cmake_minimum_required(VERSION 3.25)
project(text-positions LANGUAGES CXX)

find_package(Quoin REQUIRED)
quoin_add_plugin(text-positions VERSION 1.0.0 DESCRIPTION "Lists where each piece of text is" LICENSE MIT)

enable_testing()
quoin_add_test(exports COMMAND compile sample.typ - --format tsv EXPECT "2\t10\t20\t11\tThere")
