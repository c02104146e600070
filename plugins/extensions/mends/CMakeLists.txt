quoin_add_plugin(mends)
