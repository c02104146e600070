find_library(DEFLATE_LIBRARY deflate REQUIRED)
quoin_add_plugin(flowing LIBRARIES ${DEFLATE_LIBRARY} NEEDS text align document)
