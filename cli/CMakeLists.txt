find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

add_executable(quoin-manifest manifest/main.cpp)
target_include_directories(quoin-manifest PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(quoin-manifest PRIVATE Quoin::quoin)

add_executable(quoin-sandbox sandbox/main.cpp)
target_include_directories(quoin-sandbox PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(quoin-sandbox PRIVATE Quoin::quoin quoin-internal)
set_target_properties(quoin-sandbox PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${CMAKE_LIBRARY_OUTPUT_DIRECTORY} INSTALL_RPATH $ORIGIN BUILD_WITH_INSTALL_RPATH ON)

quoin_glob_sources(sources)
list(FILTER sources EXCLUDE REGEX "/cli/(manifest/|sandbox/|test_kit/(drawing|snippet))")
add_library(quoin-commands OBJECT ${sources})
target_include_directories(quoin-commands PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(quoin-commands PRIVATE quoin-internal CLI11::CLI11 nlohmann_json::nlohmann_json)
target_precompile_headers(quoin-commands REUSE_FROM quoin-precompiled)
target_compile_definitions(quoin-commands PRIVATE QUOIN_VERSION="${PROJECT_VERSION}")
set_source_files_properties(command_line.cpp PROPERTIES
  # CLI11 is large, and runs once.
  COMPILE_OPTIONS -O1 SKIP_PRECOMPILE_HEADERS ON)

# The project's own tests use this too.
add_library(quoin-test-kit OBJECT test_kit/drawing.cpp test_kit/snippet.cpp)
target_include_directories(quoin-test-kit PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(quoin-test-kit PRIVATE quoin-support)
target_precompile_headers(quoin-test-kit REUSE_FROM quoin-precompiled)

set_source_files_properties(allocation.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(quoin)
quoin_make_image(quoin)
target_link_libraries(quoin PRIVATE quoin-commands quoin-test-kit)
set_target_properties(quoin quoin-manifest PROPERTIES INSTALL_RPATH $ORIGIN/../lib BUILD_WITH_INSTALL_RPATH ON)
set_target_properties(quoin PROPERTIES EXPORT_NAME program)
set_target_properties(quoin-manifest PROPERTIES EXPORT_NAME manifest)
add_executable(Quoin::manifest ALIAS quoin-manifest)

file(GLOB_RECURSE templates CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/sdk ${PROJECT_SOURCE_DIR}/sdk/templates/*)
foreach(file IN LISTS templates)
  configure_file(${PROJECT_SOURCE_DIR}/sdk/${file} ${QUOIN_DATA_DIR}/${file} COPYONLY)
endforeach()

foreach(file index.html preview.css preview.js)
  configure_file(watch/page/${file} ${QUOIN_DATA_DIR}/preview/${file} COPYONLY)
endforeach()

configure_file(reference_examples.typ ${QUOIN_DATA_DIR}/examples.typ COPYONLY)
