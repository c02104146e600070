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

--- endless-recursion ---
// A module with a memory, and a function `f` that calls itself.
#let sections = (1, 5, 1, 0x60, 0, 1, 0x7f, 3, 2, 1, 0, 5, 3, 1, 0, 1)
#let exports = bytes((7, 14, 2, 6)) + bytes("memory") + bytes((2, 0, 1, 0x66, 0, 0))
#plugin(bytes("\u{0}asm") + bytes((1, 0, 0, 0) + sections) + exports + bytes((10, 6, 1, 4, 0, 0x10, 0, 0x0b))).f() // error: the plugin crashed

--- too-much-memory-from-the-start ---
#plugin(bytes("\u{0}asm") + bytes((1, 0, 0, 0, 5, 5, 1, 0, 0x80, 0x80, 0x04))) // error: more memory than the limit
