quoin_add_plugin(galleys)
