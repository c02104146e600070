# This also builds by itself, against an installation.
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  cmake_minimum_required(VERSION 3.25)
  project(export-docx LANGUAGES CXX)
  find_package(Quoin REQUIRED)
  find_package(PkgConfig REQUIRED)
endif()

pkg_check_modules(archive IMPORTED_TARGET libarchive)
if(NOT archive_FOUND)
  message(WARNING "The plugin export-docx is left out, since libarchive was not found")
  return()
endif()
quoin_add_plugin(export-docx LIBRARIES PkgConfig::archive NEEDS quoin.flowing/1)
