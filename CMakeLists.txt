cmake_minimum_required(VERSION 3.25)
project(Quoin VERSION 0.1.0 DESCRIPTION "A typesetter for the Typst language" LANGUAGES CXX)

option(QUOIN_TESTS "Build the tests" ON)
option(QUOIN_WERROR "Treat the compiler's warnings as errors" OFF)

set(QUOIN_SANITIZE "" CACHE STRING "The compiler's sanitizers to build with, as in address,undefined")
set(QUOIN_PROFILE "" CACHE STRING "`gather` or `use`, for profile-guided optimisation with GCC")

include(cmake/toolchain.cmake)
set(QUOIN_INCLUDE_DIR ${PROJECT_SOURCE_DIR}/sdk/include/quoin)
include(sdk/cmake/QuoinPlugin.cmake)
include(cmake/one_image.cmake)
include(cmake/harfbuzz.cmake)

add_subdirectory(sdk)
add_subdirectory(kernel)
add_subdirectory(cli)
add_subdirectory(plugins)

configure_file(config/quoin.yaml ${QUOIN_DATA_DIR}/quoin.yaml COPYONLY)

include(cmake/install.cmake)

if(QUOIN_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
