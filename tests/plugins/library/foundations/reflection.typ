--- dictionaries-and-arguments ---
#test(((b: 1, a: 2).keys(), (a: 1).pairs(), (:).at("a", default: 3)), (("b", "a"), (("a", 1),), 3))
#let given = arguments(1, 2, key: 3)
#test((given.at(-1), given.at("key"), given.pos(), given.named()), (2, 3, (1, 2), (key: 3)))

--- content ---
#test(([a].func(), [a].has("text"), [a].at("size", default: 1), [a].location()), (text, true, 1, none))

--- where-checks-fields ---
#rect.where(colour: red) // error: has no field `colour`

--- versions ---
#test((version(1, (2, 3)).patch, version(1).at(5), version(1, 0) == version(1)), (3, 0, true))
#assert.eq(sys.version, version(0, 15, 1))

--- directions-and-alignments ---
#test((direction.to(top), rtl.start(), (start + top).inv(), horizon.axis()), (btt, right, end + bottom, "vertical"))

--- lengths ---
#test((1in).pt(), 72.0)
#context test((2em).to-absolute(), 20pt)

--- a-length-in-em-has-no-size ---
#(1em).pt() // error: depends on the font size

--- eval ---
#test(eval("a + 1", scope: (a: 2)), 3)

--- assertions ---
#assert.eq(1, 2) // error: 1 differs from 2

--- spacing-is-as-plain-as-it-can-be ---
#test((h(1em), v(10%), h(1pt + 0%), h(1% + 1pt)).map(space => type(space.amount)), (length, ratio, length, relative))
#test(repr(stack(spacing: 1pt, 2pt)), "stack(spacing: 1pt, children: (2pt,))")
#test(type(box(width: 1pt).width), relative)

--- version-of-2025 ---
// edition: 2025
#test(sys.version, version(0, 14, 2))
