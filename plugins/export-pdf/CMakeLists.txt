quoin_use_harfbuzz()
quoin_use_library(HARU_LIBRARY hpdf)
quoin_use_library(DEFLATE_LIBRARY deflate)
quoin_add_plugin(export-pdf LIBRARIES Quoin::harfbuzz ${HARU_LIBRARY} ${DEFLATE_LIBRARY}
  NEEDS quoin.page-layouter/1)
quoin_build_in(export-pdf)
