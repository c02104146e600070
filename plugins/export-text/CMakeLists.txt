quoin_use_modules(icu icu-uc)
quoin_add_plugin(export-text LIBRARIES PkgConfig::icu NEEDS quoin.flowing/1)
