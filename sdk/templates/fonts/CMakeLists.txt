cmake_minimum_required(VERSION 3.25)
project(starter LANGUAGES CXX)

find_package(Quoin REQUIRED)
quoin_add_plugin(starter VERSION 1.0.0 DESCRIPTION "Provides fonts" LICENSE MIT)

enable_testing()
quoin_add_test(lists COMMAND fonts --config test.yaml --ignore-system-fonts EXPECT "DejaVu Sans")
