quoin_add_plugin(grid NEEDS block)
