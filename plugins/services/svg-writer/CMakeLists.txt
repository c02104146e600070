quoin_add_plugin(svg)
