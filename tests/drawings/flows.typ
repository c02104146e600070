// Paragraphs, blocks, floats and notes in their flow, whose pages are stored.

--- paragraphs ---
#lorem(12)

#lorem(8)

--- justified-and-hyphenated ---
#set par(justify: true)
Extraordinarily complicated typographical considerations notwithstanding, lines end evenly.

--- indents ---
#set par(first-line-indent: 1em, spacing: 0.65em)
#lorem(7)

#lorem(7)
#par(hanging-indent: 2em, lorem(8))

--- spacing-collapses ---
#block(below: 20pt)[a]
#block(above: 6pt)[b]
#v(3pt, weak: true)
c #v(4pt) d

--- fractional-spacing ---
#set page(height: 100pt)
top #v(1fr) middle #v(2fr) bottom #h(1fr) end

--- widows-and-orphans ---
#set page(height: 70pt)
#lorem(8)

#lorem(20)

--- heading-sticks ---
#set page(height: 70pt)
#lorem(8)
= Heading
#lorem(6)

--- block-across-pages ---
#set page(height: 60pt)
#block(stroke: 1pt, inset: 4pt, radius: 3pt, fill: silver, lorem(18))

--- fixed-block-across-pages ---
#set page(height: 60pt)
#block(height: 70pt, width: 50%, fill: aqua)[a]
#block(breakable: false, lorem(8))

--- columns ---
#set page(height: 80pt, columns: 2)
#lorem(8) #colbreak() #lorem(14)

--- floats ---
#set page(height: 110pt)
#lorem(6)
#place(bottom, float: true, rect(height: 20pt))
#place(top + right, float: true, clearance: 5pt, rect(height: 15pt))
#place(auto, float: true, rect(height: 50pt))
#lorem(14)

--- float-over-columns ---
#set page(height: 100pt, columns: 2)
#place(top + center, scope: "parent", float: true)[A wide title]
#lorem(14)

--- flush ---
#set page(height: 80pt)
#lorem(6)
#place(top, float: true, rect(height: 50pt))
#place.flush()
After.

--- placed ---
#box(width: 100%, height: 40pt, stroke: gray, {
  place(bottom + right, dx: -3pt)[br]
  place(center + horizon)[c]
})

--- footnotes ---
#set page(height: 90pt)
One#footnote[First.] two#footnote[Second#footnote[Nested.]] #lorem(14)

--- footnote-across-pages ---
#set page(height: 80pt)
Mark#footnote(lorem(26)) and more.

--- line-numbers ---
#set page(height: 60pt, margin: (left: 30pt, rest: 10pt))
#set par.line(numbering: "i", number-align: left, numbering-scope: "page")
#lorem(16)

--- stacks ---
#stack(dir: ltr, spacing: 4pt, [a], 1fr, [b], [c])
#stack(dir: btt, [low], 6pt, align(right)[high])

--- boxes-in-lines ---
a #box(inset: 3pt, stroke: 1pt)[b] #box(baseline: 4pt)[c] #box(width: 1fr, line(length: 100%)) d

--- nested-lists ---
- one
  + first
  + second #lorem(5)
- two
/ Term: #lorem(7)

--- outline-and-figure ---
#set heading(numbering: "1.1")
#outline()
= One
== Two
#figure(rect(height: 10pt), caption: [A box]) <box>
See @box.
