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

--- chained-transitions-keep-their-globals ---
// `up` raises a global that is not exported, and `length` gives that many bytes.
#let base = plugin(bytes((0, 97, 115, 109, 1, 0, 0, 0, 1, 10, 2, 96, 0, 1, 127, 96, 2, 127, 127, 0, 2, 55, 1, 9, 116, 121, 112, 115, 116, 95, 101, 110, 118, 41, 119, 97, 115, 109, 95, 109, 105, 110, 105, 109, 97, 108, 95, 112, 114, 111, 116, 111, 99, 111, 108, 95, 115, 101, 110, 100, 95, 114, 101, 115, 117, 108, 116, 95, 116, 111, 95, 104, 111, 115, 116, 0, 1, 3, 3, 2, 0, 0, 5, 3, 1, 0, 1, 6, 6, 1, 127, 1, 65, 0, 11, 7, 24, 3, 6, 109, 101, 109, 111, 114, 121, 2, 0, 2, 117, 112, 0, 1, 6, 108, 101, 110, 103, 116, 104, 0, 2, 10, 24, 2, 11, 0, 35, 0, 65, 1, 106, 36, 0, 65, 0, 11, 10, 0, 65, 0, 35, 0, 16, 0, 65, 0, 11)))
#let twice = plugin.transition(plugin.transition(base.up).up)
#test((twice.length().len(), base.length().len()), (2, 0))

--- a-missing-feature-is-named ---
#plugin(bytes((0, 97, 115, 109, 1, 0, 0, 0, 5, 4, 1, 3, 1, 1))) // error: uses threads

--- code-is-judged-when-it-is-first-called ---
// The body of `f` is an instruction that does not exist.
#let sections = (1, 5, 1, 0x60, 0, 1, 0x7f, 3, 2, 1, 0, 5, 3, 1, 0, 1)
#let exports = bytes((7, 14, 2, 6)) + bytes("memory") + bytes((2, 0, 1, 0x66, 0, 0))
#let broken = plugin(bytes("\u{0}asm") + bytes((1, 0, 0, 0) + sections) + exports + bytes((10, 5, 1, 3, 0, 0x27, 0x0b)))
#test(dictionary(broken).keys(), ("f",))
#broken.f() // error: not a valid WebAssembly module
