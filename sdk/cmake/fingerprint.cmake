# cmake -DHEADERS=folder -DOUTPUT=file -P fingerprint.cmake
#
# Writes a source file that marks a binary with what it was built against. Comments and spacing in the
# headers do not count.
file(GLOB_RECURSE headers RELATIVE ${HEADERS} ${HEADERS}/*.h)
set(hashes "")
foreach(header IN LISTS headers)
  file(READ ${HEADERS}/${header} text)
  string(REGEX REPLACE "(^|\n) *//[^\n]*" "" text "${text}")
  string(REGEX REPLACE "[ \n]+" " " text "${text}")
  string(SHA256 hash "${text}")
  string(APPEND hashes ${hash})
endforeach()
string(SHA256 hash "${hashes}")
string(SUBSTRING ${hash} 0 16 fingerprint)
configure_file(${CMAKE_CURRENT_LIST_DIR}/fingerprint.cpp.in ${OUTPUT} @ONLY)
