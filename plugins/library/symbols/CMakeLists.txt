quoin_add_plugin(symbols)
quoin_build_in(symbols)
