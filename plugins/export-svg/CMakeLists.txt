quoin_add_plugin(export-svg)
