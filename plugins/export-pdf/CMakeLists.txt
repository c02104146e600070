quoin_use_modules(subset harfbuzz-subset)
quoin_use_library(HARU_LIBRARY hpdf)
quoin_use_library(DEFLATE_LIBRARY deflate)
quoin_add_plugin(export-pdf LIBRARIES PkgConfig::subset ${HARU_LIBRARY} ${DEFLATE_LIBRARY}
  NEEDS quoin.page-layouter/1)
