quoin_add_plugin(export-bundle NEEDS document)
