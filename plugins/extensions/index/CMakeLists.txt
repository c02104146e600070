pkg_check_modules(icu_collation REQUIRED IMPORTED_TARGET icu-i18n icu-uc)
quoin_add_plugin(index LIBRARIES PkgConfig::icu_collation NEEDS quoin.collation/draft)
