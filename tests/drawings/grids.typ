// Grids and tables, whose pages are stored.

--- default-table ---
#table(columns: 3, [a], [bb], [ccc], [1], [22], [333])

--- track-kinds ---
#table(columns: (auto, 1fr, 20%, 2fr, 12pt), rows: (auto, 18pt), ..range(10).map(str))

--- auto-columns-shrink ---
#table(columns: 3, [one], [a longer cell that wraps], [and another one that wraps too])

--- fractional-rows ---
#set page(height: 110pt)
#table(rows: (1fr, auto, 2fr), columns: 1fr, [a], [b], [c])

--- gutters ---
#table(columns: 3, column-gutter: (2pt, 6pt), row-gutter: 4pt, ..range(6).map(str))
#grid(columns: 2, gutter: 1fr, [left], [right])

--- insets ---
#table(columns: 2, inset: (x: 2pt, top: 8pt), [a], table.cell(inset: 10pt)[b], [c], [d])
#grid(columns: 2, fill: silver, inset: (x, y) => 2pt * (x + 1), [a], grid.cell(inset: (left: 9pt))[b])

--- alignments ---
#table(columns: (1fr,) * 3, rows: 26pt, align: (left + top, center + horizon, right + bottom),
  [a], [b], [c], table.cell(align: right)[d], [e], [f])

--- fills ---
#table(columns: 3, fill: (x, y) => if calc.odd(x + y) { aqua }, ..range(5).map(str), table.cell(fill: red)[r])

--- column-spans ---
#table(columns: 3, table.cell(colspan: 2)[wide cell], [a], [b], table.cell(colspan: 2)[wider cell])

--- row-spans ---
#table(columns: 2, table.cell(rowspan: 3)[a \ b \ c \ d \ e \ f], [1], [2], [3], [x], [y])

--- spans-over-gutters ---
#table(columns: 3, gutter: 3pt, table.cell(colspan: 2, rowspan: 2, fill: silver)[big], [a], [b], [c], [d], [e])

--- span-ends-in-fixed-rows ---
#table(columns: 2, rows: (auto, 14pt, 14pt), table.cell(rowspan: 3, lorem(12)), [1], [2], [3])

--- placed-cells ---
#table(columns: 3, table.cell(x: 2, y: 1)[z], table.cell(y: 2)[y], table.cell(x: 1)[x], [a], [b])

--- stroke-precedence ---
#table(columns: 2, stroke: (x: red, y: 2pt + blue), [a], table.cell(stroke: (bottom: green))[b], [c], [d])

--- stroke-function ---
#table(columns: 3, stroke: (x, y) => (bottom: 0.5pt * (y + 1), left: if x > 0 { gray }), ..range(6).map(str))

--- table-lines ---
#table(columns: 3, stroke: none, gutter: 2pt,
  table.hline(start: 1, end: 3), table.vline(x: 1, start: 1, end: 2, stroke: red, position: end),
  ..range(6).map(str), table.hline(y: 0, position: bottom, stroke: blue))

--- grid-lines ---
#grid(columns: 3, inset: 3pt, gutter: 2pt,
  grid.hline(start: 0, end: 2), grid.vline(x: 2, start: 0, end: 1, stroke: 2pt + red, position: start),
  ..range(6).map(str), grid.vline(x: 0, position: end))

--- lines-stop-at-spans ---
#table(columns: 3, stroke: none, table.vline(x: 1), table.hline(y: 1),
  table.cell(colspan: 2)[ab], table.cell(rowspan: 2)[c], [d], [e])

--- right-to-left ---
#set text(dir: rtl)
#table(columns: (auto, 1fr, 20pt), table.vline(x: 1, stroke: red), [1], [2], [3], table.cell(colspan: 2)[4], [5])

--- row-breaks-across-pages ---
#set page(height: 70pt)
#table(columns: 2, lorem(14), [short], [next], [row])

--- unbreakable-cell-moves ---
#set page(height: 80pt)
#table([a], [b], table.cell(breakable: false)[c \ d \ e])

--- repeated-header-and-footer ---
#set page(height: 90pt)
#table(columns: 2, table.header[H][I], ..range(8).map(str), table.footer[F][G])

--- header-and-footer-once ---
#set page(height: 70pt)
#table(table.header(repeat: false)[H], ..range(4).map(str), table.footer(repeat: false)[F])
#grid(inset: 4pt, grid.header(repeat: false)[H], ..range(4).map(str), grid.footer(repeat: false)[F])

--- header-levels ---
#set page(height: 95pt)
#table(table.header[All], table.header(level: 2)[One], [a], [b], [c], table.header(level: 2)[Two], [d], [e], [f])

--- header-is-no-orphan ---
#set page(height: 70pt)
#v(25pt)
#table(table.header[H], [a], [b])

--- row-span-across-pages ---
#set page(height: 70pt)
#table(columns: 2, table.cell(rowspan: 5, fill: silver, lorem(16)), ..range(5).map(str))

--- row-span-across-pages-with-gutter ---
#set page(height: 70pt)
#table(columns: 2, rows: (auto, 20pt, 20pt), row-gutter: 4pt,
  table.cell(rowspan: 3, block(width: 20pt, height: 130pt, fill: aqua)), [1], [2], [3])

--- row-span-below-header ---
#set page(height: 80pt)
#table(columns: 2, rows: (auto, auto, 15pt, 15pt), table.header[H][I],
  table.cell(rowspan: 3, lorem(18)), [1], [2], [3], table.footer[F][G])

--- nested-tables ---
#table(columns: 2, [outer], table(columns: 2, [a], [b], [c], [d]))

--- footnote-in-cell ---
#set page(height: 90pt)
#table([a #footnote[Note.]], [b], [c], [d])
