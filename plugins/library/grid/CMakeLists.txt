quoin_add_plugin(grid NEEDS block)
quoin_build_in(grid)
