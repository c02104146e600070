--- sizes-fold ---
#set text(size: 2em)
#set text(0.5em + 1pt)
#context test(text.size, 11pt)

--- values-are-normalised ---
#set text(font: "DejaVu Sans", weight: 700, lang: "DE", region: "ch", stylistic-set: (3, 1))
#context test((text.font, text.weight, text.lang, text.region), ("dejavu sans", "bold", "de", "CH"))
#context test(text.stylistic-set, (1, 3))

--- costs-and-features-fold ---
#set text(costs: (runt: 5%), features: ("smcp",))
#set text(costs: (widow: 0%), features: (liga: 0))
#context test(text.costs, (hyphenation: 100%, runt: 5%, widow: 0%, orphan: 100%))
#context test(text.features, (smcp: 1, liga: 0))

--- language-with-region ---
#set text(lang: "pt-br") // error: language code

--- vertical-direction ---
#set text(dir: ttb) // error: horizontal direction

--- stylistic-set-out-of-range ---
#set text(stylistic-set: 21) // error: from 1 to 20

--- empty-font-list ---
#set text(font: ()) // error: at least one

--- gradient-relative-to-itself ---
#set text(fill: gradient.linear(red, blue, relative: "self")) // error: relative

--- edges ---
#context near(measure(text(top-edge: 7pt, bottom-edge: -2pt)[a]).height, 9pt)
#set text(top-edge: "bounds", bottom-edge: "bounds")
#context assert(measure[x].height < measure[p].height)

--- tracking-goes-between-characters ---
#context near(measure(text(tracking: 2pt)[mmm]).width, measure[mmm].width + 4pt)

--- word-spacing ---
#context near(measure(text(spacing: 5pt)[m m]).width, 2 * measure[m].width + 5pt)

--- change-of-case ---
#test(upper("straße"), "STRASSE")
#test(lower("ΟΔΟΣ"), "οδος")
#upper[quiet] #lower[LOUD]
// text: QUIET loud

--- small-capitals ---
#smallcaps[Quoin]
--- same as ---
#text(features: ("smcp",))[Quoin]

--- scaled-script ---
a#super(typographic: false, size: 5pt, baseline: -3pt)[b]
#context near(measure(sub(typographic: false, size: 5pt)[m]).width, measure[m].width / 2)

--- script-from-the-font ---
#super[12]
--- same as ---
#text(features: ("sups",))[12]

--- blind-text ---
#test(lorem(0), "")
#test(lorem(5), "Lorem ipsum dolor sit amet.")
#test(lorem(25000).split().filter(word => word != "–").len(), 25000)

--- endless-blind-text ---
#lorem(1000000000000) // error: at most
