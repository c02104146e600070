# How a plugin finds its libraries. Where one is missing, the rest of the plugin's CMakeLists.txt is
# skipped with a note, so that any system builds what it can. Hence these are macros.

macro(quoin_leave_out what)
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME left_out)
  message(WARNING "The plugin ${left_out} is left out, since ${what} was not found")
  return()
endmacro()

# Defines the target PkgConfig::NAME from modules of pkg-config.
macro(quoin_use_modules name)
  pkg_check_modules(${name} QUIET IMPORTED_TARGET ${ARGN})
  if(NOT ${name}_FOUND)
    string(REPLACE ";" " or " modules "${ARGN}")
    quoin_leave_out("${modules}")
  endif()
endmacro()

# The same for a library whose headers hold all of its code.
macro(quoin_use_headers name module)
  pkg_check_modules(${name} QUIET ${module})
  if(NOT ${name}_FOUND)
    quoin_leave_out(${module})
  endif()
  include_directories(SYSTEM ${${name}_INCLUDE_DIRS})
endmacro()

macro(quoin_use_package name)
  find_package(${name} QUIET)
  if(NOT ${name}_FOUND)
    quoin_leave_out(${name})
  endif()
endmacro()

macro(quoin_use_library variable name)
  find_library(${variable} ${name})
  if(NOT ${variable})
    quoin_leave_out(lib${name})
  endif()
endmacro()

macro(quoin_use_harfbuzz)
  if(NOT TARGET Quoin::harfbuzz)
    quoin_leave_out(HarfBuzz)
  endif()
endmacro()
