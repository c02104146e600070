quoin_add_plugin(graphics)
quoin_build_in(graphics)
