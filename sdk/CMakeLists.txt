add_library(quoin-headers INTERFACE)
target_include_directories(quoin-headers INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)
target_compile_features(quoin-headers INTERFACE $<INSTALL_INTERFACE:cxx_std_20>)
set_target_properties(quoin-headers PROPERTIES EXPORT_NAME headers)

# One precompiled header serves the kernel and every plugin.
file(CONFIGURE OUTPUT precompiled.cpp CONTENT "")
add_library(quoin-precompiled OBJECT ${CMAKE_CURRENT_BINARY_DIR}/precompiled.cpp)
target_link_libraries(quoin-precompiled PRIVATE quoin-headers)
target_precompile_headers(quoin-precompiled PRIVATE
  <algorithm> <array> <map> <unordered_map> <quoin/cast_geometry.h> <quoin/engine.h> <quoin/frame.h>
  <quoin/operators.h> <quoin/regions.h> <quoin/unicode.h>)
if(CMAKE_CXX_COMPILER_LAUNCHER)
  # ccache would take the outdated precompiled header for the sources of its successor.
  set(outdated ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/quoin-precompiled.dir/cmake_pch.hxx.gch)
  file(CONFIGURE OUTPUT precompile CONTENT [[case "$*" in *c++-header*) rm -f "@outdated@" ;; esac
exec "$@"
]] @ONLY)
  set_target_properties(quoin-precompiled PROPERTIES CXX_COMPILER_LAUNCHER
    "sh;${CMAKE_CURRENT_BINARY_DIR}/precompile;${CMAKE_CXX_COMPILER_LAUNCHER}")
endif()
