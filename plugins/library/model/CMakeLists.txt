quoin_add_plugin(model)
