quoin_use_harfbuzz()
quoin_add_plugin(math LIBRARIES Quoin::harfbuzz
  NEEDS text quoin.font-book/1 quoin.harfbuzz-fonts/draft quoin.text/1)
quoin_build_in(math)
