--- bytes-in-and-out ---
#import plugin("sample.wasm"): join
#test(join(bytes("ab"), bytes("c")), bytes("abc"))

--- transitions-leave-the-original-alone ---
#let base = plugin("sample.wasm")
#let once = plugin.transition(base.step)
#let twice = plugin.transition(once.step)
#test((twice, base, once).map(state => state.count().at(0)), (2, 0, 1))

--- transition-needs-a-plugin ---
#plugin.transition(calc.abs) // error: expected a function of a plugin

--- memory-is-limited ---
#test(int.from-bytes(plugin("sample.wasm").hoard()), -1)

--- wrong-number-of-arguments ---
#plugin("sample.wasm").join(bytes("a")) // error: takes 2 arguments, found 1

--- own-error ---
#plugin("sample.wasm").refuse() // error: the plugin failed: no luck

--- trap ---
#plugin("sample.wasm").trap() // error: the plugin crashed: unreachable

--- address-outside-the-memory ---
#plugin("sample.wasm").overreach() // error: outside its memory

--- not-a-module ---
#plugin(read("sample.wasm", encoding: none).slice(0, 33)) // error: not a valid WebAssembly module
