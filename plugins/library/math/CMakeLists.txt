quoin_use_modules(harfbuzz harfbuzz)
quoin_add_plugin(math LIBRARIES PkgConfig::harfbuzz
  NEEDS text quoin.font-book/1 quoin.harfbuzz-fonts/draft quoin.text/1)
