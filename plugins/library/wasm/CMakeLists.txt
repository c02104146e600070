quoin_add_plugin(wasm NEEDS quoin.wasm-engine/draft)
quoin_build_in(wasm)
