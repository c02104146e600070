pkg_check_modules(icu REQUIRED IMPORTED_TARGET icu-uc)
quoin_add_plugin(export-text LIBRARIES PkgConfig::icu NEEDS quoin.flowing/1)
