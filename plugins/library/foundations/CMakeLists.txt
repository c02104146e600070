find_package(Boost REQUIRED)
pkg_check_modules(foundations_libraries REQUIRED IMPORTED_TARGET icu-uc)
quoin_add_plugin(foundations LIBRARIES Boost::headers PkgConfig::foundations_libraries)
