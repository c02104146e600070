quoin_add_plugin(grid)
