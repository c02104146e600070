include(${PROJECT_SOURCE_DIR}/cmake/libraries.cmake)

add_subdirectory(internal)
link_libraries(quoin-internal)

file(GLOB plugin_lists CONFIGURE_DEPENDS */CMakeLists.txt */*/CMakeLists.txt)
list(FILTER plugin_lists EXCLUDE REGEX "/plugins/internal/CMakeLists.txt$")
foreach(list IN LISTS plugin_lists)
  cmake_path(GET list PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
