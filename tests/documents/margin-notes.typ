// An essay with notes in the outer margin, which are placed from `here().position()` and moved
// down to avoid each other, and with a dropped capital that is found by measuring.
#let (inner, outer, note-width, gap) = (1.5cm, 5cm, 3.6cm, 0.5cm)
#let notes = counter("margin-note")
#let note-body(note) = block(width: note-width, {
  set text(7.5pt, style: "normal", weight: "regular", hyphenate: true)
  set par(justify: false, leading: 0.45em, first-line-indent: 0pt)
  if note.value.numbered { super(str(notes.at(note.location()).first())) + sym.space.thin }
  note.value.body
})
#let margin-notes = context {
  let is-right = calc.odd(here().page())
  let x = if is-right { page.width - outer + gap } else { outer - gap - note-width }
  let free = 0pt
  for note in query(<note>).filter(note => note.location().page() == here().page()) {
    let (x: from, y, ..) = note.location().position()
    let top = calc.max(free, y - 0.5em.to-absolute())
    place(std.top + left, dx: x, dy: top, note-body(note))
    if note.value.paint != none {
      let edge = if is-right { x - 2pt } else { x + note-width + 2pt }
      place(std.top + left, curve(stroke: 0.4pt + note.value.paint, curve.move((from, y - 4pt)), curve.line((0pt, 6pt), relative: true),
        curve.line((edge + if is-right { -8pt } else { 8pt }, y + 2pt)), curve.line((edge, top + 3pt))))
    }
    free = top + measure(note-body(note)).height + 6pt
  }
}
#let note(numbered: true, paint: none, body) = {
  if numbered { notes.step(); h(0pt, weak: true); context super(notes.display()) }
  [#box[#metadata((body: body, numbered: numbered, paint: paint))<note>]]
}
#let todo(body) = note(numbered: false, paint: orange, rect(stroke: orange, fill: orange.lighten(85%), radius: 2pt, width: 100%, body))
#let wide(body) = context {
  let side = if calc.odd(here().page()) { "right" } else { "left" }
  pad(..((side): -(note-width + gap)), body)
}

#let drop-cap(lines: 3, words) = layout(region => {
  let height = measure(range(lines).map(_ => [x]).join(linebreak())).height
  let letter = text(top-edge: "bounds", fill: maroon, words.first())
  let initial = text(1em * (height / measure(letter).height), letter)
  let width = region.width - measure(initial).width - 4pt
  let words = words.slice(1).split(" ")
  let fits(count) = measure(block(width: width, par(words.slice(0, count).join(" ")))).height <= height + 0.1pt
  let (low, high) = (1, words.len())
  while low < high {
    let middle = calc.div-euclid(low + high + 1, 2)
    if fits(middle) { low = middle } else { high = middle - 1 }
  }
  grid(columns: 2, column-gutter: 4pt, initial, par(words.slice(0, low).join(" ") + linebreak(justify: true)))
  block(above: par.leading, words.slice(low).join(" "))
})

#set page(width: 16cm, height: 20cm, margin: (inside: inner, outside: outer, y: 2cm), foreground: margin-notes,
  header: context if here().page() > 1 {
    wide(align(if calc.odd(here().page()) { right } else { left }, text(8pt, tracking: 1.5pt, upper[On margins #h(1em) #counter(page).display()])))
  })
#set text(10pt, number-type: "old-style")
#set par(justify: true, first-line-indent: 1em, spacing: 0.65em)
#show heading: set text(weight: "regular", style: "italic")
#show footnote: it => note(it.body)
#show footnote.entry: none
#set footnote.entry(separator: none)

= On margins
#drop-cap(lorem(70))

A note stands beside the line that calls it #note[As in the books of 1750.] and the next one moves
down #note(lorem(24)) to make room.#todo[Check this claim.] #lorem(80)#footnote[Once a footnote.]

#lorem(60)#note(numbered: false, figure(rect(width: 100%, height: 1.5cm, fill: gradient.linear(white, teal)), caption: [In the margin.], numbering: none))
#wide(table(columns: (1fr,) * 6, ..range(12).map(n => [#calc.fact(n)])))
#quote(block: true, attribution: [A printer], quotes: true)[#lorem(25)#note[_Sic._]]

== The other side
#for count in (90, 70, 110) [#lorem(count)#note[After #count words, $sum_(i <= #count) 1$.]#parbreak()]
#lorem(30)#todo(lorem(8)) #lorem(40)
#wide(rect(width: 100%, align(center)[This box reaches into the margin.]))
// shows: After 110 words
// shows: Once a footnote.
