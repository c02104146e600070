# Its functions are part of the kernel's library, so that programs link one.
add_library(quoin-c-interface OBJECT c_interface.cpp)
target_include_directories(quoin-c-interface PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(quoin-c-interface PRIVATE quoin-headers)
target_precompile_headers(quoin-c-interface REUSE_FROM quoin-precompiled)
