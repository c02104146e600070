quoin_add_plugin(pagination NEEDS quoin.page-layouter/1)
