find_package(Threads REQUIRED)
pkg_check_modules(kernel_libraries REQUIRED IMPORTED_TARGET icu-uc libpcre2-8 libpcre2-32 libseccomp libxxhash yaml-0.1)

# What the kernel offers Quoin's own plugins and program beyond the SDK. It is not installed.
add_library(quoin-support INTERFACE)
target_include_directories(quoin-support INTERFACE include)
target_link_libraries(quoin-support INTERFACE quoin-headers)

# From the bottom up: each includes only those before it.
set(layers types platform syntax value content cache introspect runtime eval realize session host tooling c_interface)

# Linking this puts all layers' objects into a library or program.
add_library(quoin-kernel INTERFACE)
target_include_directories(quoin-kernel INTERFACE ${PROJECT_SOURCE_DIR})
target_link_libraries(quoin-kernel INTERFACE
  quoin-support PkgConfig::kernel_libraries Threads::Threads ${CMAKE_DL_LIBS})

foreach(layer IN LISTS layers)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*.cpp)
  add_library(quoin-kernel-${layer} OBJECT ${sources})
  target_include_directories(quoin-kernel-${layer} PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(quoin-kernel-${layer} PRIVATE quoin-support PkgConfig::kernel_libraries)
  target_precompile_headers(quoin-kernel-${layer} REUSE_FROM quoin-precompiled)
  target_link_libraries(quoin-kernel INTERFACE $<TARGET_OBJECTS:quoin-kernel-${layer}>)
endforeach()

quoin_add_fingerprint(quoin-kernel-host)

# These open the names of all syntax kinds, of which some hide types in any file that follows.
file(GLOB grammar syntax/cursor.cpp syntax/grammar*.cpp syntax/highlight.cpp syntax/kind.cpp syntax/lexer*.cpp)
set_source_files_properties(${grammar} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

file(CONFIGURE OUTPUT library.cpp CONTENT "")
add_library(quoin-library SHARED ${CMAKE_CURRENT_BINARY_DIR}/library.cpp)
target_link_libraries(quoin-library PUBLIC quoin-headers PRIVATE quoin-kernel)
target_link_options(quoin-library PRIVATE LINKER:-Bsymbolic-functions)
set_target_properties(quoin-library PROPERTIES OUTPUT_NAME quoin EXPORT_NAME quoin SOVERSION 1)
add_library(Quoin::quoin ALIAS quoin-library)
