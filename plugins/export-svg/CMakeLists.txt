quoin_add_plugin(export-svg NEEDS quoin.page-layouter/1 quoin.svg-writer/draft.1)
