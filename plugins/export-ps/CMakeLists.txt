quoin_use_modules(ps_export cairo-ps)
quoin_add_plugin(export-ps LIBRARIES PkgConfig::ps_export
  NEEDS quoin.page-layouter/1 quoin.cairo-painter/draft)
