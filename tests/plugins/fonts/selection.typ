--- substitute-gives-no-warning ---
#text(font: "Libertinus Serif")[a]
--- same as ---
#text(font: "linux libertine o")[a]

--- unknown-family ---
#text(font: "No Such Font")[a] // warning: no font
// text: a

--- closest-weight ---
#text(font: "DejaVu Sans Mono", weight: 900)[a]
--- same as ---
#text(font: "DejaVu Sans Mono", weight: "bold")[a]

--- bold-is-another-font ---
#context assert(measure(text(weight: "bold")[m]).width > measure[m].width)

--- fallback-finds-any-font ---
#set text(font: "Latin Modern Roman")
#context assert(measure[ب].width != measure(text(fallback: false)[ب]).width)
