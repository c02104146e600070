quoin_add_plugin(pdf-metadata)
