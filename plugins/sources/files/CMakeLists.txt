quoin_add_plugin(files)
quoin_build_in(files)
