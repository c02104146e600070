quoin_use_modules(icu_collation icu-i18n icu-uc)
quoin_add_plugin(index LIBRARIES PkgConfig::icu_collation NEEDS quoin.collation/draft)
