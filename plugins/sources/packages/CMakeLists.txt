quoin_use_headers(toml tomlplusplus)
quoin_add_plugin(packages)
quoin_build_in(packages)
