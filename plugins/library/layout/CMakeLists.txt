quoin_add_plugin(layout)
