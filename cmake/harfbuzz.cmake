# HarfBuzz, as the target Quoin::harfbuzz: one compiled from what scripts/fetch-harfbuzz brought, or else the
# system's. That brings FreeType, GLib and five more libraries, which Quoin never calls but must load.

option(QUOIN_SYSTEM_HARFBUZZ "Use the system's HarfBuzz, even if a newer one's source was fetched" OFF)

set(harfbuzz_source ${PROJECT_SOURCE_DIR}/data/harfbuzz)
file(GLOB harfbuzz_whole CONFIGURE_DEPENDS ${harfbuzz_source}/src/harfbuzz-subset.cc)

if(harfbuzz_whole AND NOT QUOIN_SYSTEM_HARFBUZZ)
  # This one file includes all others.
  add_library(quoin-harfbuzz SHARED ${harfbuzz_whole})
  target_include_directories(quoin-harfbuzz SYSTEM PUBLIC ${harfbuzz_source}/src)
  target_compile_definitions(quoin-harfbuzz PRIVATE HAVE_PTHREAD HB_NO_BUFFER_SERIALIZE HB_NO_BUFFER_VERIFY
    HB_NO_GETENV HB_NO_OPEN HB_NO_SETLOCALE HB_NO_SUBSET_LAYOUT)
  target_compile_options(quoin-harfbuzz PRIVATE -w -fno-exceptions -fno-rtti -fno-threadsafe-statics)
  set_target_properties(quoin-harfbuzz PROPERTIES CXX_VISIBILITY_PRESET default UNITY_BUILD OFF)
  add_library(Quoin::harfbuzz ALIAS quoin-harfbuzz)
  install(TARGETS quoin-harfbuzz LIBRARY DESTINATION lib)
  install(FILES ${harfbuzz_source}/COPYING DESTINATION share/doc/quoin RENAME LICENSE-HARFBUZZ)
else()
  pkg_check_modules(harfbuzz QUIET IMPORTED_TARGET GLOBAL harfbuzz-subset harfbuzz)
  if(harfbuzz_FOUND)
    add_library(Quoin::harfbuzz ALIAS PkgConfig::harfbuzz)
  endif()
endif()
