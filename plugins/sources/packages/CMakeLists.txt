quoin_use_modules(toml tomlplusplus)
quoin_add_plugin(packages LIBRARIES PkgConfig::toml)
