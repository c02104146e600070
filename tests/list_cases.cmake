# Adds a CTest test for each case that the GoogleTest program `program` lists.

execute_process(COMMAND ${program} --gtest_list_tests OUTPUT_VARIABLE listing COMMAND_ERROR_IS_FATAL ANY)
string(REGEX REPLACE "  # [^\n]*" "" listing "${listing}")
string(REGEX REPLACE "[][;]" "?" listing "${listing}")
string(REPLACE "\n" ";" lines "${listing}")

foreach(line ${lines})
  if(line MATCHES "^  (.+)")
    set(name "${suite}${CMAKE_MATCH_1}")
    # In a filter, these two would end the pattern.
    string(REGEX REPLACE "[-:]" "?" pattern "${name}")
    add_test("${name}" ${program} --gtest_brief=1 "--gtest_filter=${pattern}")
    set_tests_properties("${name}" PROPERTIES FAIL_REGULAR_EXPRESSION " 0 tests from")
  else()
    set(suite "${line}")
  endif()
endforeach()
