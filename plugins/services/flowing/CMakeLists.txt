quoin_use_library(DEFLATE_LIBRARY deflate)
quoin_add_plugin(flowing LIBRARIES ${DEFLATE_LIBRARY} NEEDS text align document)
