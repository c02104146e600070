# This also builds by itself, against an installation.
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  cmake_minimum_required(VERSION 3.25)
  project(export-epub LANGUAGES CXX)
  find_package(Quoin REQUIRED)
endif()

quoin_add_plugin(export-epub NEEDS quoin.flowing/1)
