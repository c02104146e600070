quoin_use_package(nlohmann_json)
quoin_use_modules(data_libraries expat libcbor tomlplusplus yaml-0.1)
quoin_add_plugin(data LIBRARIES nlohmann_json::nlohmann_json PkgConfig::data_libraries)
