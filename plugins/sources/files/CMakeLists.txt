quoin_add_plugin(files)
