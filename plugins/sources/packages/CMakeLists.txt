pkg_check_modules(toml REQUIRED IMPORTED_TARGET tomlplusplus)
quoin_add_plugin(packages LIBRARIES PkgConfig::toml)
