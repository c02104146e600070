// A two-column paper with equations, a figure, a table and citations.

#set document(title: [Breaking Paragraphs as a Whole])
#set page(columns: 2, numbering: "1", margin: (x: 1.9cm, y: 2.2cm))
#set text(10pt)
#set par(justify: true, first-line-indent: 1em, spacing: 0.65em)
#set heading(numbering: "1")
#set math.equation(numbering: "(1)")
#show heading: set text(11pt)
#show figure.caption: set text(9pt)
#show figure: set block(spacing: 1.4em)
#show math.equation.where(block: true): set block(spacing: 1em)

#place(top + center, float: true, scope: "parent", clearance: 2em)[
  #title()
  #v(1em)
  #block(width: 75%)[
    #set align(left)
    #set par(first-line-indent: 0pt)
    *Abstract.* Filling each line as far as it goes is quick, but it leaves the last lines of a
    paragraph to pay for the first. This note restates how a paragraph is broken as a whole, works
    through the cost of a line, and shows why the search for the best breaks takes little longer.
  ]
]

= Introduction
A justified paragraph is a compromise. Its words have fixed widths, so only the spaces between them
can make each line reach the margin, and a reader notices when they stretch too far. The _first-fit_
method takes as many words as a line can hold and never looks back. The _total-fit_ method
@knuth-plass weighs all ways of breaking the paragraph, and accepts a slightly loose line early on
if that avoids a very loose one later.

Both methods do better when words may be divided. Patterns of letters find most of the places for a
hyphen without a dictionary,#footnote[A few thousand patterns serve for English.] and they are still
the usual means today @liang.

= The cost of a line <cost>
Let a line have the natural width $w$, and let its spaces be able to stretch by $y$ and to shrink by
$z$. To fill a column of width $ell$, they must use the share
$ r = cases(
  (ell - w) slash y quad & "if" w < ell\,,
  (ell - w) slash z quad & "otherwise"
) $ <ratio>
of that allowance. A line with $r < -1$ is too full. For all others, the _badness_ $b = 100 abs(r)^3$
grows slowly at first and then steeply, as @badness shows.

#let plot(function, from, to, ceiling, width: 170pt, height: 85pt) = {
  let point(x, y) = (width * (x - from) / (to - from), height * (1 - y / ceiling))
  let samples = range(61).map(step => from + (to - from) * step / 60)
  box(width: width, height: height + 12pt, {
    set text(8pt)
    set align(left)
    place(line(start: point(from, 0), end: point(to, 0), stroke: 0.4pt))
    place(line(start: point(0, 0), end: point(0, ceiling), stroke: 0.4pt))
    for tick in (-1, 0, 1) {
      place(dx: point(tick, 0).first() - 10pt, dy: height + 4pt, box(width: 20pt, align(center)[#tick]))
    }
    place(curve(
      stroke: 1pt + eastern,
      curve.move(point(from, function(from))),
      ..samples.map(x => curve.line(point(x, function(x)))),
    ))
  })
}

#figure(
  plot(r => 100 * calc.pow(calc.abs(r), 3), -1, 1.3, 220),
  alt: "A curve that is flat around zero and rises steeply on both sides.",
  caption: [Badness against the share $r$ of @ratio.],
) <badness>

A break may also carry a penalty $p$, for instance where it needs a hyphen. The paragraph's cost is
the sum over its $n$ lines,
$ D = sum_(i=1)^n (1 + b_i + p_i)^2, $ <total>
and the square makes one bad line cost more than two middling ones. @grades gives some values.

#figure(
  table(
    columns: 4,
    stroke: none,
    align: (left, right, right, right),
    table.hline(),
    table.header[Line][$r$][$b$][$(1 + b)^2$],
    table.hline(stroke: 0.4pt),
    ..for (name, r) in (Tight: -0.8, Even: 0.1, Loose: 0.7, Gaping: 1.5) {
      let badness = 100 * calc.pow(calc.abs(r), 3)
      (name, [#r], [#calc.round(badness)], [#calc.round(calc.pow(1 + badness, 2))])
    },
    table.hline(),
  ),
  caption: [What a line adds to @total.],
) <grades>

= The search
A paragraph with $m$ possible breaks can be set in $2^m$ ways, but they need not all be tried. The
best way to reach break $j$ continues the best way to reach some earlier break $i$:
$ D_j = min_(i < j) (D_i + d_(i j)), $
where $d_(i j)$ is the cost of the line between them, as in @cost.

```python
best = {0: 0}
for j in breaks[1:]:
    best[j] = min(best[i] + cost(i, j)
                  for i in within_reach(j))
```

Only the breaks within one line's reach of $j$ are candidates. If a line holds at most $k$ of them,
the search takes $O(m k)$ steps, and $k$ is small:

- a narrow column has five to ten breaks a line;
- a book's page has about twice as many;
- hyphenation doubles either.

= Beyond the paragraph
The same reasoning applies to pages, where lines take the place of words and the space around
headings and figures does the stretching. Lout offers such page breaks @kingston. The difficulty lies
in floats and footnotes, whose places depend on the very breaks that are being chosen.

#bibliography("paper.bib", title: [References])
