add_executable(quoin-manifest manifest/main.cpp)
target_include_directories(quoin-manifest PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(quoin-manifest PRIVATE Quoin::quoin)
