pkg_check_modules(subset REQUIRED IMPORTED_TARGET harfbuzz-subset)
find_library(HARU_LIBRARY hpdf REQUIRED)
find_library(DEFLATE_LIBRARY deflate REQUIRED)
quoin_add_plugin(export-pdf LIBRARIES PkgConfig::subset ${HARU_LIBRARY} ${DEFLATE_LIBRARY}
  NEEDS quoin.page-layouter/1)
