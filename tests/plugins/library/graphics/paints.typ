--- colours-survive-every-space ---
#for space in (oklab, oklch, color.linear-rgb, color.hsl, color.hsv) {
  for sample in (red, navy, rgb("#12345678"), rgb(white)) {
    test(rgb(space(sample)), sample)
  }
}

--- writing-colours ---
#test((rgb("f0a8").to-hex(), repr(luma(50%, 50%)), repr(oklch(red))), ("#ff00aa88", "luma(50%, 50%)", "oklch(65.95%, 0.227, 28.44deg)"))

--- inks-follow-the-press-profile ---
#test((cmyk(100%, 0%, 0%, 0%).to-hex(), cmyk(0%, 0%, 0%, 100%).to-hex()), ("#00adef", "#221f21"))

--- inks-between-the-points-of-the-profile ---
#test(cmyk(0%, 5%, 6%, 7%).to-hex(), "#eae0da")

--- a-half-level-rounds-to-even ---
#test(red.darken(30%).to-hex(), "#b22e26")

--- whole-components-have-no-fraction ---
#test(repr(oklab(50%, 0, 0.125)), "oklab(50%, 0, 0.125)")

--- changing-colours ---
#test((red.darken(50%), red.negate(), red.saturate(30%)), (rgb("#80211b"), rgb("#004b74"), rgb("#ff3226")))
#test(red.transparentize(100%).components().last(), 0%)

--- hues-mix-the-short-way ---
#near(color.mix(color.hsl(350deg, 50%, 50%), color.hsl(30deg, 50%, 50%), space: color.hsl).components().first().deg(), 10)

--- component-out-of-range ---
#rgb(0, 256, 0) // error: expected a number from 0 to 255, found 256

--- maps ---
#test((color.map.viridis.len(), color.map.turbo.len()), (9, 256))

--- gradients ---
#let ramp = gradient.linear(black, white, space: luma, dir: ttb)
#test((ramp.sample(20%), ramp.angle(), ramp.kind(), ramp.center()), (luma(20%), 90deg, gradient.linear, none))
#test(ramp.sharp(2).stops(), ((black, 0%), (black, 50%), (white, 50%), (white, 100%)))
#test(ramp.repeat(2, mirror: true).stops(), ((black, 0%), (white, 50%), (black, 100%)))

--- stops-must-rise ---
#gradient.radial((red, 0%), (blue, 60%), (red, 50%), (red, 100%)) // error: must rise

--- strokes ---
#test(stroke(paint: red, thickness: 2pt), 2pt + red)
#test(stroke(dash: "dotted").dash, (array: ("dot", 2pt), phase: 0pt))

--- empty-tiling ---
#tiling[] // error: takes no space

--- stops-are-in-the-space-of-their-gradient ---
#test(gradient.linear(red, blue).stops().first().first(), oklab(red))
#test(color.map.coolwarm.first(), rgb("#3b4cc0"))

--- a-tiling-starts-at-its-offset ---
#let shifted = tiling(size: (10pt, 20pt), spacing: (2pt, 2pt), offset: (50%, 1pt))[a]
#assert("offset: (6pt, 1pt)" in repr(shifted))
#tiling(size: (9pt, 9pt), offset: (1em, 0pt))[a] // error: cannot be given in `em`
