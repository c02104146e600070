# Newer versions of its header call into OpenSSL.
quoin_use_modules(httplib cpp-httplib libcrypto)
quoin_add_plugin(loopback-server LIBRARIES PkgConfig::httplib)
# The library's header needs definitions that the precompiled header was made without.
set_target_properties(quoin-loopback-server PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
