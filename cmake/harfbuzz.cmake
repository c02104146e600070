# HarfBuzz, as the target Quoin::harfbuzz: the system's, or one compiled from QUOIN_HARFBUZZ_SOURCE. The
# system's brings FreeType, GLib and five more libraries, which Quoin never calls but must load.

set(QUOIN_HARFBUZZ_SOURCE "" CACHE PATH "HarfBuzz's source, to compile in place of the system's library")

if(QUOIN_HARFBUZZ_SOURCE)
  # This one file includes all others.
  add_library(quoin-harfbuzz SHARED ${QUOIN_HARFBUZZ_SOURCE}/src/harfbuzz-subset.cc)
  target_include_directories(quoin-harfbuzz SYSTEM PUBLIC ${QUOIN_HARFBUZZ_SOURCE}/src)
  target_compile_definitions(quoin-harfbuzz PRIVATE HAVE_PTHREAD HB_NO_BUFFER_SERIALIZE HB_NO_BUFFER_VERIFY
    HB_NO_GETENV HB_NO_OPEN HB_NO_SETLOCALE HB_NO_SUBSET_LAYOUT)
  target_compile_options(quoin-harfbuzz PRIVATE -w -fno-exceptions -fno-rtti -fno-threadsafe-statics)
  set_target_properties(quoin-harfbuzz PROPERTIES CXX_VISIBILITY_PRESET default UNITY_BUILD OFF)
  add_library(Quoin::harfbuzz ALIAS quoin-harfbuzz)
  install(TARGETS quoin-harfbuzz LIBRARY DESTINATION lib)
  install(FILES ${QUOIN_HARFBUZZ_SOURCE}/COPYING DESTINATION share/doc/quoin RENAME LICENSE-HARFBUZZ)
else()
  pkg_check_modules(harfbuzz QUIET IMPORTED_TARGET GLOBAL harfbuzz-subset harfbuzz)
  if(harfbuzz_FOUND)
    add_library(Quoin::harfbuzz ALIAS PkgConfig::harfbuzz)
  endif()
endif()
