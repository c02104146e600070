// A thesis: front matter, chapters that open on the right, counters by chapter, running headers
// and appendices.
#let details = toml("data/thesis.toml")
#let in-outline = state("in-outline", false)
#let short-or-long(short, long) = context if in-outline.get() { short } else { long }
#let chapter-style = state("chapter-style", "1")
#let by-chapter(pattern) = number => numbering(pattern.replace("C", chapter-style.get()), counter(heading).get().first(), number)
#let is-blank() = query(<chapter-end>).zip(query(<chapter-start>)).any(((end, start)) => {
  end.location().page() < here().page() and here().page() < start.location().page()
})
#let header = context {
  let chapters = heading.where(level: 1)
  if is-blank() or query(chapters).any(chapter => chapter.location().page() == here().page()) { return }
  let is-odd = calc.odd(here().page())
  let on-page = query(heading.where(level: 2).after(here())).filter(it => it.location().page() == here().page())
  let shown = if is-odd and on-page != () { on-page.first() } else {
    query(if is-odd { chapters.or(heading.where(level: 2)) } else { chapters }.before(here())).at(-1, default: none)
  }
  if shown == none { return }
  let number = if shown.numbering != none { numbering(shown.numbering, ..counter(heading).at(shown.location())) }
  let parts = (smallcaps[#number #shown.body], h(1fr), counter(page).display())
  block(stroke: (bottom: 0.4pt), inset: (bottom: 4pt), if is-odd { parts } else { parts.rev() }.join())
}

#set document(title: details.title, author: details.author.name, date: details.submitted)
#set page(paper: "a5", margin: (inside: 2.2cm, outside: 1.5cm, y: 2cm))
#set text(font: "New Computer Modern", 10pt, lang: "en", region: "GB")
#set par(justify: true, first-line-indent: 1.2em, spacing: 0.65em)
#set figure(numbering: by-chapter("C.1"), gap: 1em)
#set math.equation(numbering: by-chapter("(C.1)"))
#show figure: set block(spacing: 1.5em)
#show figure.caption: it => context {
  let body = [*#it.supplement~#it.counter.display(it.numbering)*#it.separator#it.body]
  layout(region => align(if measure(body).width > region.width { left } else { center }, body))
}
#show heading: set block(above: 1.6em, below: 1em)
#show heading.where(level: 1): set heading(supplement: [Chapter])
#show heading.where(level: 1): it => {
  [#metadata(none)<chapter-end>]
  pagebreak(weak: true, to: "odd")
  [#metadata(none)<chapter-start>]
  for kind in (image, table, raw) { counter(figure.where(kind: kind)).update(0) }
  counter(math.equation).update(0)
  counter(footnote).update(0)
  set par(first-line-indent: 0pt, justify: false)
  v(1.5cm)
  if it.numbering != none { block(text(0.9em, gray)[#it.supplement #counter(heading).display(it.numbering)]) }
  block(below: 1.2cm, text(1.5em, it.body))
}
#let number-of(element) = {
  let at = element.location()
  let own = if element.func() == figure { element.counter } else { counter(math.equation) }
  numbering(chapter-style.at(at) + ".1", counter(heading).at(at).first(), own.at(at).first())
}
#show ref: it => if it.element != none and it.element.func() in (figure, math.equation) {
  link(it.target)[#it.element.supplement~#number-of(it.element)]
} else { it }
#show outline: it => in-outline.update(true) + it + in-outline.update(false)
#show outline.entry.where(level: 1): it => if it.element.func() == heading {
  set block(above: 1.1em)
  strong(link(it.element.location(), it.indented(it.prefix(), it.body() + h(1fr) + it.page())))
} else { link(it.element.location(), it.indented(number-of(it.element), it.inner())) }

#page(margin: 2cm, align(center)[
  #text(1.2em, tracking: 0.1em, upper(details.school)) #v(1fr)
  #line(length: 100%) #par(justify: false, text(2em, hyphenate: false, context document.title)) #line(length: 100%)
  #v(1em) #details.author.name #v(2fr)
  #grid(columns: 2, align: (right, left), gutter: 0.8em, ..details.examiners.map(((role, name)) => (emph(role), name)).flatten())
  #v(1fr) #details.submitted.display("[day padding:none] [month repr:long] [year]")
])
#set page(numbering: "i", header: header, footer: context if query(<chapter-start>).any(it => it.location().page() == here().page()) {
  align(center, counter(page).display())
})
= Abstract
#lorem(90)
#outline(indent: auto, depth: 3)
#outline(title: [Figures and Tables], target: figure.where(kind: image).or(figure.where(kind: table)))

#set page(numbering: "1")
#set heading(numbering: "1.1")
#pagebreak(to: "odd")
#counter(page).update(1)
#for (chapter, name) in ("Introduction", "A Model of Pages and of What Stands on Them").enumerate() [
  #heading(name)
  #lorem(70)#footnote(lorem(18))
  #for section in range(1, 3) [
    == #lorem(section + 2).trim(".")
    #lorem(60 + 25 * chapter)
    $ integral_0^#section x^#(chapter + 1) dif x = #calc.pow(section, chapter + 2) / #(chapter + 2) $
    #lorem(35)

    #figure(ellipse(width: 40%, height: 1.4cm), caption: short-or-long[Shape #section][#lorem(8 * section)]) #label("shape-" + str(chapter) + str(section))
    === Details
    #lorem(55)
  ]
]
@shape-01 and @shape-12 lead to @data in @tables.

#counter(heading).update(0)
#chapter-style.update("A")
#set heading(numbering: "A.1")
#show heading.where(level: 1): set heading(supplement: [Appendix])
= Tables <tables>
#show figure: set block(breakable: true)
#figure(caption: [Powers], table(columns: 3, align: right, table.header($n$, $n^2$, $sqrt(n)$),
  ..range(1, 33).map(n => (n, n * n, calc.round(calc.sqrt(n), digits: 4))).flatten().map(str))) <data>
// shows: Figure 1.1 and Figure 2.2 lead to
// shows: Table A.1
