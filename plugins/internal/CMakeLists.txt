# What only Quoin's own plugins share. None of it is installed.
quoin_glob_sources(sources)
add_library(quoin-internal STATIC ${sources})
target_include_directories(quoin-internal PUBLIC include)
target_link_libraries(quoin-internal PUBLIC quoin-support)
target_precompile_headers(quoin-internal REUSE_FROM quoin-precompiled)
# A plugin links only the files that it uses.
set_target_properties(quoin-internal PROPERTIES UNITY_BUILD OFF)
