quoin_add_plugin(forms)
