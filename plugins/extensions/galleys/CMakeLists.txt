quoin_add_plugin(galleys NEEDS quoin.chain-layouter/draft)
