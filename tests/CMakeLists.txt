find_package(GTest REQUIRED)

quoin_glob_sources(sources)
list(FILTER sources INCLUDE REGEX "(_test\\.cpp|/fuzz/targets\\.cpp|/tests/(harness|drawings)/[a-z_]+\\.cpp)$")
add_executable(quoin-tests ${sources})
target_compile_definitions(quoin-tests PRIVATE
  QUOIN_SOURCE_DIR="${PROJECT_SOURCE_DIR}" QUOIN_BINARY_DIR="${PROJECT_BINARY_DIR}")
# The tests' own speed hardly matters, and they are a third quicker to build so.
target_compile_options(quoin-tests PRIVATE -O0)
target_precompile_headers(quoin-tests PRIVATE <gtest/gtest.h> harness/typesetter.h)

# The program holds the kernel's objects, so that tests reach what its library does not export.
# Plugins then bind to these, which come first.
target_link_libraries(quoin-tests PRIVATE quoin-kernel quoin-internal quoin-test-kit GTest::gtest)
set_target_properties(quoin-tests PROPERTIES ENABLE_EXPORTS ON)

# CTest asks the program for its cases at each run, since a new snippet needs no build.
set(case_list ${CMAKE_CURRENT_BINARY_DIR}/cases.cmake)
file(GENERATE OUTPUT ${case_list} CONTENT
  "set(program $<TARGET_FILE:quoin-tests>)\ninclude(${CMAKE_CURRENT_SOURCE_DIR}/list_cases.cmake)\n")
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${case_list})

if(QUOIN_SANITIZE MATCHES fuzzer)
  add_executable(quoin-fuzz fuzz/main.cpp fuzz/targets.cpp harness/typesetter.cpp)
  target_compile_definitions(quoin-fuzz PRIVATE QUOIN_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(quoin-fuzz PRIVATE quoin-kernel quoin-internal quoin-test-kit)
  target_link_options(quoin-fuzz PRIVATE -fsanitize=fuzzer)
  set_target_properties(quoin-fuzz PROPERTIES ENABLE_EXPORTS ON)
endif()

find_package(benchmark REQUIRED)
add_executable(quoin-benchmarks benchmarks/hot_paths.cpp harness/typesetter.cpp)
target_compile_definitions(quoin-benchmarks PRIVATE QUOIN_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(quoin-benchmarks PRIVATE quoin-kernel quoin-internal quoin-test-kit benchmark::benchmark)
set_target_properties(quoin-benchmarks PROPERTIES ENABLE_EXPORTS ON)

block()
  set(QUOIN_PLUGIN_DIR ${CMAKE_CURRENT_BINARY_DIR}/intruder)
  quoin_add_plugin(intruder SOURCES sandbox/intruder.cpp)
endblock()

add_test(NAME stale-header COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/installation/stale-header)

add_test(NAME python COMMAND ${CMAKE_COMMAND} -E env PYTHONPATH=${PROJECT_SOURCE_DIR}/python
  QUOIN_PREFIX=${PROJECT_BINARY_DIR} QUOIN_OFFLINE=1 PYTHONDONTWRITEBYTECODE=1
  python3 -m unittest discover --start-directory ${CMAKE_CURRENT_SOURCE_DIR}/python)
# Python cannot load a sanitizer's runtime after it has started.
if(QUOIN_SANITIZE)
  set_tests_properties(python PROPERTIES DISABLED ON)
endif()
