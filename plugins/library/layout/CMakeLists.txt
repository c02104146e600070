quoin_add_plugin(layout NEEDS text)
