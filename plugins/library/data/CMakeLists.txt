find_package(nlohmann_json REQUIRED)
pkg_check_modules(data_libraries REQUIRED IMPORTED_TARGET expat libcbor tomlplusplus yaml-0.1)
quoin_add_plugin(data LIBRARIES nlohmann_json::nlohmann_json PkgConfig::data_libraries)
