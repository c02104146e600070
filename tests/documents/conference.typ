// A conference paper in two columns, with a grid of authors, floats, an algorithm and subfigures.
#let paper(title: none, authors: (), abstract: none, keywords: (), body) = {
  set document(title: title, author: authors.map(author => author.name), keywords: keywords)
  set page(paper: "us-letter", columns: 2, margin: (x: 41.5pt, top: 80.5pt, bottom: 89.5pt))
  set columns(gutter: 12pt)
  set text(10pt, spacing: 0.35em)
  set par(justify: true, spacing: 0.5em, leading: 0.5em, first-line-indent: (amount: 1em, all: true))
  set enum(numbering: "1)a)i)", indent: 10pt, body-indent: 9pt)
  set list(indent: 10pt, body-indent: 9pt)
  set math.equation(numbering: "(1)")
  show math.equation: set block(spacing: 0.65em)
  set heading(numbering: "I.A.a)")
  show heading: it => {
    let deepest = counter(heading).get().last()
    set text(10pt, weight: 400)
    if it.level == 1 {
      set align(center)
      show: block.with(above: 15pt, below: 13.75pt, sticky: true)
      show: smallcaps
      if it.numbering != none { numbering("I.", deepest); h(7pt, weak: true) }
      it.body
    } else if it.level == 2 {
      block(spacing: 10pt, sticky: true, emph(numbering("A.", deepest) + h(7pt, weak: true) + it.body))
    } else [#numbering("a)", deepest) _#(it.body):_]
  }
  show figure: set block(spacing: 15.5pt)
  show figure: set place(clearance: 15.5pt)
  show figure: set text(8pt)
  show figure.where(kind: table): set figure.caption(position: top, separator: [\ ])
  show figure.where(kind: table): set figure(numbering: "I", supplement: [TABLE])
  show figure.where(kind: image): set figure(supplement: [Fig.])
  show figure.where(kind: image): it => counter(figure.where(kind: "part")).update(0) + it
  show figure.where(kind: "part"): set figure(numbering: "(a)", supplement: none)
  show figure.where(kind: "part"): set figure.caption(separator: [ ])
  set figure.caption(separator: [. ])
  show ref: it => if it.element != none and it.element.func() == math.equation {
    link(it.element.location(), numbering(it.element.numbering, ..counter(math.equation).at(it.element.location())))
  } else { it }

  place(top, float: true, scope: "parent", clearance: 30pt, {
    set par(first-line-indent: 0pt, justify: false)
    align(center, text(24pt, title))
    v(8mm, weak: true)
    for row in authors.chunks(3) {
      grid(columns: row.len() * (1fr,), gutter: 12pt, ..row.map(author => align(center, {
        text(11pt, author.name)
        if "place" in author [\ #emph(author.place)]
        if "email" in author [\ #link("mailto:" + author.email)]
      })))
      v(16pt, weak: true)
    }
  })
  text(9pt, weight: 700)[_Abstract_---#h(0pt, weak: true)#abstract #parbreak() _Index Terms_---#keywords.join(", ")]
  body
}

#let algorithm(steps) = {
  let lines(it, depth) = for child in it.at("children", default: (it,)) {
    if child.func() != enum.item { continue }
    let parts = child.body.at("children", default: (child.body,))
    ((depth, parts.filter(part => part.func() != enum.item).join()),) + lines(child.body, depth + 1)
  }
  show regex("\b(for|if|then|do|return|while)\b"): strong
  grid(columns: (auto, 1fr), align: left, inset: (x: 2pt, y: 2.5pt), grid.hline(),
    ..lines(steps, 0).enumerate(start: 1).map(((number, (depth, body))) => ([#number:],
      range(depth).fold(body, (inner, _) => block(stroke: (left: 0.4pt), outset: (y: 2.5pt, left: -2pt), inset: (left: 1em), inner)))).flatten(),
    grid.hline())
}

#show: paper.with(
  title: [Remembering Layout Between Edits],
  authors: ("First", "Second", "Third", "Fourth").map(name => (name: name + " Author", place: [Department of Examples], email: lower(name) + "@example.org")),
  abstract: lorem(70), keywords: ("typesetting", "caching", "incremental computation"),
)

= Introduction
#lorem(110) @method gives the method, and @results the results.#footnote[The data is at https://example.org/data/layout-2025.]
- #lorem(14)
- #lorem(20)

= Method <method>
== The cost of a pass
#lorem(50)
$ T(n) = sum_(i = 1)^n (1 - h_i) c_i + underbrace(alpha n log n, "checks") $ <cost>
where $h_i in [0, 1]$ is the share of hits. By @cost, #lorem(60)
=== Keys
#lorem(45)
=== Eviction
#lorem(30)
#figure(kind: "algorithm", supplement: [Algorithm], caption: [One pass], placement: auto, algorithm[
  + for each block $b in B$ do
    + $k <- "hash"(b, sigma)$
    + if $k in.not M$ then
      + $M[k] <- "layout"(b)$
  + return ${M[k]}$
]) <pass>

== The algorithm
@pass has three parts:
+ #lorem(12)
  + #lorem(6)
  + #lorem(9)
+ #lorem(18)
#lorem(160)
#figure(placement: top, scope: "parent", kind: image, caption: [Three workloads; #ref(<sparse>) is the sparse one.], grid(columns: 3, gutter: 2em,
  ..((3, none), (7, <sparse>), (12, none)).map(((sides, name)) => [#figure(kind: "part", caption: [#sides sides], polygon.regular(vertices: sides, size: 2.5cm, fill: aqua))#name]),
)) <shapes>

= Results <results>
#figure(placement: bottom, caption: [Time for an edit], table(
  columns: (6em, auto, auto), align: (left, right, right), inset: (x: 8pt, y: 4pt),
  stroke: (x, y) => if y <= 1 { (top: 0.5pt) }, fill: (x, y) => if y > 0 and calc.rem(y, 2) == 0 { rgb("#efefef") },
  table.header[Document][Pages][Time (ms)],
  ..range(1, 7).map(n => ([Sample #numbering("A", n)], [#calc.pow(3, n)], [#calc.round(calc.ln(n + 1) * 4.2, digits: 1)])).flatten(),
)) <times>
@times and @shapes agree. #lorem(320)

#lorem(240)
#heading(numbering: none)[Acknowledgment]
#lorem(30)
// shows: Section II gives the method
// shows: TABLE I and Fig. 1 agree.
