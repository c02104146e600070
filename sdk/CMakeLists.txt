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
  <algorithm> <map> <unordered_map> <quoin/cast_geometry.h> <quoin/engine.h> <quoin/frame.h>
  <quoin/operators.h> <quoin/regions.h> <quoin/unicode.h>)
