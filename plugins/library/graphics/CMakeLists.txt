quoin_add_plugin(graphics)
