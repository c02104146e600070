quoin_use_package(Boost)
quoin_use_modules(foundations_libraries icu-uc)
quoin_add_plugin(foundations LIBRARIES Boost::headers PkgConfig::foundations_libraries)
quoin_build_in(foundations)
