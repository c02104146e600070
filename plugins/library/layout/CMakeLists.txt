quoin_add_plugin(layout NEEDS text)
quoin_build_in(layout)
