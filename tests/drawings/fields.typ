// Settable fields that no other test sets, with their pages stored.

--- page-marginals ---
#set page(height: 90pt, margin: (y: 30pt), header: [head], footer: [foot], header-ascent: 4pt, footer-descent: 60%)
Body

--- page-binding-and-number ---
#set page(height: 60pt, margin: (inside: 30pt, outside: 5pt, y: 20pt), binding: right,
  numbering: "1", number-align: top + right, supplement: [leaf])
= One <one>
#pagebreak()
#ref(<one>, form: "page")

--- origins ---
#rotate(20deg, origin: top + left)[turned]
#scale(60%, origin: right)[scaled]
#skew(ay: 10deg, origin: bottom + left)[skewed]

--- pad-sides ---
#rect(inset: 0pt, pad(top: 2pt, right: 8pt, bottom: 12pt, rest: 4pt)[a])

--- repeat-justify ---
#repeat(justify: false, gap: 7pt)[ab]
#repeat(gap: 7pt)[ab]

--- list-tight ---
#list(tight: false)[a][b]
#list(tight: true)[a][b]

--- enum-fields ---
#enum(tight: false, start: 9, number-align: start + bottom)[a \ a][b]
#enum(spacing: 2pt)[a][b]

--- terms-fields ---
#terms(tight: false, separator: [: ], terms.item[a][b], terms.item[c][d])
#terms(spacing: 2pt, terms.item[a][b], terms.item[c][d])

--- heading-hanging-indent ---
#heading(numbering: "1.", hanging-indent: 4pt)[A title of two lines]

--- footnote-entry ---
#set footnote.entry(clearance: 20pt, gap: 10pt, indent: 0pt)
a#footnote[One]#footnote[Two]

--- highlight-fields ---
#highlight(stroke: red, extent: 2pt, radius: 3pt)[marked]

--- decoration-fields ---
#overline(extent: 3pt, background: true)[over] #strike(background: true)[struck]
#underline(background: true)[under]

--- shifted-text ---
a#sub(typographic: false, baseline: 5pt)[b] #text(baseline: -3pt)[c]

--- small-capitals-and-quotes ---
#smallcaps(all: true)[Both Cases] #smartquote(double: false)a#smartquote(double: false)

--- font-features ---
#text(discretionary-ligatures: true)[act] #text(historical-ligatures: true)[st]
#text(slashed-zero: true)[10] #text(fractions: true)[1/2] #text(alternates: true)[R&h]

--- script-and-stretch ---
#text(script: "grek")[fi] #text(font: "DejaVu Sans", stretch: 75%)[narrow]

--- overhang ---
#set par(justify: true)
#text(overhang: false)[Some words, more words, #linebreak(justify: true) end.]

Some words, more words, #linebreak(justify: true) end.

--- shape-insets ---
#rect(inset: 1pt, outset: 3pt)[a]
#square(fill: aqua, radius: 3pt, inset: 2pt, outset: 2pt)[b]
#ellipse(fill: aqua, stroke: red, inset: 1pt, outset: 2pt)[c]
#circle(height: 14pt, outset: 2pt)

--- relative-curves ---
#curve(fill: aqua, fill-rule: "even-odd",
  curve.move((5pt, 5pt)), curve.move((5pt, 0pt), relative: true),
  curve.quad((10pt, 20pt), (20pt, 0pt), relative: true),
  curve.cubic((5pt, 5pt), (10pt, 15pt), (-15pt, 10pt), relative: true), curve.close())
#polygon(stroke: (paint: red, dash: "dashed"), (0pt, 0pt), (20pt, 0pt), (10pt, 10pt))

--- old-path ---
#path(fill: aqua, fill-rule: "even-odd", stroke: red, closed: true,
  (0pt, 0pt), ((20pt, 10pt), (-5pt, 5pt)), (0pt, 20pt))

--- image-height ---
#image("/plugins/library/images/corners.png", height: 15pt)

--- border-ends-in-a-round-corner ---
#rect(radius: 16pt, stroke: (left: (thickness: 6pt, cap: "round")))
