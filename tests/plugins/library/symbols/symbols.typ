--- modifiers-in-any-order ---
#test((str(sym.arrow.r.long), str(sym.arrow.long.r), str(sym.space.nobreak)), ("⟶", "⟶", "\u{a0}"))
#test((str(emoji.cat), str(sym.gender.female)), ("🐈\u{fe0f}", "♀\u{fe0e}"))

--- every-name-can-be-read ---
#for (name, value) in dictionary(sym) + dictionary(emoji) {
  assert(type(value) == module or str(value).clusters().len() == 1, message: name)
}
#assert(dictionary(sym).len() > 250)

--- deprecated-names ---
#let _ = sym.sect // warning: write `inter` instead
#let _ = sym.plus.circle // warning: write `plus.o` instead

--- own-symbols ---
#test(str(symbol("a", ("big.bold", "B")).bold), "B")

--- repeated-variant ---
#symbol(("a.b", "x"), ("b.a", "y")) // error: the same modifiers
