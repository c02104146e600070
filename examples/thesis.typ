// The frame of a thesis: a title page, front matter in Roman numerals, chapters that start on a
// right-hand page, running headers, and figures numbered by chapter.

#set document(title: [On the Measurement of Tides])
#set page("iso-b5", margin: (inside: 2.8cm, outside: 2.2cm, y: 2.6cm))
#set par(justify: true)

#let chapters = heading.where(level: 1)
#let starts-chapter() = query(chapters).any(it => it.location().page() == here().page())

#let running-header = context if not starts-chapter() {
  let earlier = query(chapters.before(here()))
  let (number, name) = (counter(page).display(), if earlier != () { emph(earlier.last().body) })
  set text(9pt)
  if calc.even(here().page()) [#number #h(1fr) #name] else [#name #h(1fr) #number]
}

#show chapters: it => {
  {
    set page(header: none)
    pagebreak(weak: true, to: "odd")
  }
  counter(figure.where(kind: table)).update(0)
  v(3em)
  if it.numbering != none {
    block(text(11pt, weight: "regular", smallcaps[Chapter #counter(heading).display()]))
  }
  block(below: 1.5em, text(20pt, it.body))
}

#page(align(center + horizon)[
  #title()
  #v(1em)
  A thesis to show the form
])

#set page(numbering: "i", header: running-header, footer: none)
= Abstract
#lorem(90)

#show outline.entry.where(level: 1): set block(above: 1.1em)
#outline()

#pagebreak(weak: true, to: "odd")
#set page(numbering: "1")
#counter(page).update(1)
#set heading(numbering: "1.1")
#set figure(numbering: number => numbering("1.1", counter(heading).get().first(), number))

= Background
== The two bulges
#lorem(160)#footnote(lorem(20))

#lorem(140)

== Constituents <constituents>
A tide is well described by a sum of waves of known periods,
$ h(t) = h_0 + sum_k a_k cos((2 pi t) / T_k - phi_k), $
of which @periods lists the largest.

#figure(
  table(
    columns: 3,
    align: (left, left, right),
    table.header[*Name*][*Cause*][*Period in hours*],
    $M_2$, [Moon], [12.42],
    $S_2$, [Sun], [12.00],
    $K_1$, [Both], [23.93],
    $O_1$, [Moon], [25.82],
  ),
  caption: [The main constituents.],
) <periods>

#lorem(260)

= Method
The amplitudes of @constituents, on #ref(<constituents>, form: "page"), are fitted by least squares.
#lorem(330)
