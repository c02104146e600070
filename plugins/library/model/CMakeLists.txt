quoin_add_plugin(model)
quoin_build_in(model)
