pkg_check_modules(harfbuzz REQUIRED IMPORTED_TARGET harfbuzz)
quoin_add_plugin(math LIBRARIES PkgConfig::harfbuzz)
