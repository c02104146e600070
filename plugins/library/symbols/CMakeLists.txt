quoin_add_plugin(symbols)
