quoin_add_plugin(editions)
