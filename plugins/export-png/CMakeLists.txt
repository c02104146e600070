quoin_use_modules(png_export cairo libpng)
quoin_add_plugin(export-png LIBRARIES PkgConfig::png_export
  NEEDS quoin.page-layouter/1 quoin.cairo-painter/draft)
