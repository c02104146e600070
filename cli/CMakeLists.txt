find_package(CLI11 REQUIRED)

add_executable(quoin-manifest manifest/main.cpp)
target_include_directories(quoin-manifest PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(quoin-manifest PRIVATE Quoin::quoin)

quoin_glob_sources(sources)
list(FILTER sources EXCLUDE REGEX "/cli/manifest/")
add_library(quoin-commands OBJECT ${sources})
target_include_directories(quoin-commands PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(quoin-commands PUBLIC Quoin::quoin PRIVATE CLI11::CLI11)
target_precompile_headers(quoin-commands REUSE_FROM quoin-precompiled)
set_source_files_properties(command_line.cpp PROPERTIES
  COMPILE_DEFINITIONS QUOIN_VERSION="${PROJECT_VERSION}"
  # CLI11 is large, and runs once.
  COMPILE_OPTIONS -O1 SKIP_PRECOMPILE_HEADERS ON)

add_executable(quoin)
target_link_libraries(quoin PRIVATE quoin-commands)

foreach(file index.html preview.css preview.js)
  configure_file(watch/page/${file} ${QUOIN_DATA_DIR}/preview/${file} COPYONLY)
endforeach()
