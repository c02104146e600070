--- kerning-and-ligatures ---
#context assert(measure[AV].width < measure(text(kerning: false)[AV]).width)
#context assert(measure[ffi].width != measure(text(ligatures: false)[ffi]).width)

--- words-shape-as-the-whole-text-does ---
// A family with `covers` is never shaped word by word.
#let sample = [A Very fine "Wharf", of T. V. Yates; P A  V.]
#for family in ("Linux Libertine O", "DejaVu Sans", "Latin Modern Roman") {
  context near(
    measure(text(font: family, sample)).width,
    measure(text(font: (name: family, covers: regex(".")), sample)).width,
    within: 0.0001,
  )
}

--- covers ---
#text(font: ((name: "DejaVu Sans", covers: regex("[0-9]")), "Linux Libertine O"))[a1b]
--- same as ---
a#text(font: "DejaVu Sans")[1]b

--- covers-more-than-a-character ---
#set text(font: (name: "DejaVu Sans", covers: regex("ab"))) // error: one character

--- next-family-fills-in ---
#text(font: ("Latin Modern Roman", "DejaVu Sans"))[aж]
--- same as ---
#text(font: "Latin Modern Roman")[a]#text(font: "DejaVu Sans")[ж]

--- invisible-characters-take-no-room ---
#context near(measure[m\u{2060}\u{200B}m].width, measure[mm].width)

--- no-break-space-is-as-wide-as-a-space ---
#context near(measure[m~m].width, measure[m m].width)

--- right-to-left-order ---
#set text(font: "DejaVu Sans")
#let mark(name) = box[#metadata(name)#label(name)]
#let x(name) = locate(label(name)).position().x
a#mark("a") אב#mark("b")גד#mark("c")הו z#mark("z")
#context assert(x("a") < x("c") and x("c") < x("b") and x("b") < x("z"))

--- right-to-left-paragraph-starts-right ---
#set text(font: "DejaVu Sans", lang: "he")
#box[#metadata(none)<start>]אב
#context near(locate(<start>).position().x, 110pt)

--- arabic-joins ---
#set text(font: "DejaVu Sans")
#context assert(measure[ببب].width < 3 * measure[ب].width)

--- han-is-parted-from-latin ---
#context near(measure[中a].width, measure(text(cjk-latin-spacing: none)[中a]).width + 2.5pt)

--- arabic-numbers-run-right-to-left ---
#set text(font: "DejaVu Sans")
#let mark(name) = box[#metadata(none)#label(name)]
١#mark("first")٢ - ٣#mark("second")٤
#context assert(locate(<second>).position().x < locate(<first>).position().x)

--- covers-a-repeated-class ---
#set text(font: (name: "DejaVu Sans", covers: regex("\d+"))) // error: one character

--- endless-marks ---
#("a" + "\u{301}" * 200000) // error: more than the limit
