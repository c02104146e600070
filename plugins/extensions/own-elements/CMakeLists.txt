quoin_add_plugin(own-elements)
