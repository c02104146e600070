quoin_use_modules(cairo_pdf cairo-pdf)
quoin_add_plugin(export-pdf-cairo LIBRARIES PkgConfig::cairo_pdf
  NEEDS quoin.page-layouter/1 quoin.cairo-painter/draft)
