add_library(quoin-headers INTERFACE)
target_include_directories(quoin-headers INTERFACE include)

# One precompiled header serves the kernel and every plugin.
file(CONFIGURE OUTPUT precompiled.cpp CONTENT "")
add_library(quoin-precompiled OBJECT ${CMAKE_CURRENT_BINARY_DIR}/precompiled.cpp)
target_link_libraries(quoin-precompiled PRIVATE quoin-headers)
target_precompile_headers(quoin-precompiled PRIVATE
  <algorithm> <map> <unordered_map> <quoin/cast_geometry.h> <quoin/engine.h> <quoin/frame.h>
  <quoin/operators.h> <quoin/regions.h> <quoin/unicode.h>)

# The plain data types that the headers declare: colours, paths, frames. They are linked into the
# kernel's library.
quoin_glob_sources(sources)
list(FILTER sources INCLUDE REGEX "/sdk/src/")
add_library(quoin-types OBJECT ${sources})
target_link_libraries(quoin-types PUBLIC quoin-headers)
target_precompile_headers(quoin-types REUSE_FROM quoin-precompiled)
