--- tints ---
#let ink = color.spot("Teal 1", rgb(0, 100, 200))
#test(type(ink), color.spot)
#test(ink.tint(40%).space(), ink)
#test(ink.tint(50%).components(), (50%,))
#test(ink.tint(100%).to-hex(), "#0064c8")
#test(ink.tint(25%).negate(), ink.tint(75%))
#test(ink.tint(50%).lighten(50%), ink.tint(25%))
#test(ink.tint(50%).mix(ink.tint(100%)), ink.tint(75%))
#test(ink.tint(50%).mix(red).space(), oklab)
#test(gradient.linear(ink.tint(0%), ink.tint(100%)).sample(25%), ink.tint(25%))
#assert("spot" not in dictionary(std))

--- a-tint-has-bounds ---
#color.spot("A", red).tint(120%) // error: from 0% to 100%

--- a-tint-has-no-opacity ---
#color.spot("A", red).tint(20%).transparentize(10%) // error: has no opacity

--- a-stand-in-is-no-spot-colour ---
#color.spot("B", color.spot("A", red).tint(20%)) // error: cannot stand in

--- an-ink-blends-only-its-own-tints ---
#let ink = color.spot("A", red)
#gradient.linear(ink.tint(10%), blue, space: ink) // error: no tint of the ink
