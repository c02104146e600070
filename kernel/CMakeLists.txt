find_package(Boost REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(kernel_libraries REQUIRED IMPORTED_TARGET icu-uc libxxhash)

quoin_glob_sources(sources)
add_library(quoin-kernel OBJECT ${sources})
target_include_directories(quoin-kernel PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(quoin-kernel
  PUBLIC quoin-headers
  PRIVATE Boost::headers yaml-cpp PkgConfig::kernel_libraries Threads::Threads ${CMAKE_DL_LIBS})
target_precompile_headers(quoin-kernel REUSE_FROM quoin-precompiled)

# These open the names of all syntax kinds, of which some hide types in any file that follows.
file(GLOB grammar syntax/cursor.cpp syntax/grammar*.cpp syntax/highlight.cpp syntax/kind.cpp syntax/lexer*.cpp)
set_source_files_properties(${grammar} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_library(quoin-library SHARED)
target_link_libraries(quoin-library PUBLIC quoin-headers PRIVATE quoin-kernel quoin-types quoin-c-interface)
target_link_options(quoin-library PRIVATE  LINKER:-Bsymbolic-functions)
set_target_properties(quoin-library PROPERTIES OUTPUT_NAME quoin EXPORT_NAME quoin SOVERSION 1)
add_library(Quoin::quoin ALIAS quoin-library)
