quoin_add_plugin(pdf)
quoin_build_in(pdf)
