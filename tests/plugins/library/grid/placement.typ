--- tracks-of-each-kind ---
#import "/assets/ruled.typ": *
#show: ruled()
#grid(columns: (10pt, auto, 1fr, 20%, 2fr), spot("a"), box(width: 10pt), spot("b"), spot("c"), spot("d"))
#lies("b", x: 20)
#lies("c", x: 40)
#lies("d", x: 60)

--- a-gutter-of-one-axis-wins ---
#import "/assets/ruled.typ": *
#show: ruled()
#grid(columns: (10pt, 10pt), gutter: 3pt, row-gutter: 7pt, spot("a"), spot("b"), spot("c"))
#lies("b", x: 13)
#lies("c", y: 15)

--- cells-go-around-spans ---
#import "/assets/ruled.typ": *
#show: ruled()
#grid(columns: (10pt,) * 3, grid.cell(colspan: 2, rowspan: 2)[], spot("a"), spot("b"), spot("c"))
#lies("b", x: 20, y: 8)
#lies("c", x: 0, y: 16)

--- cells-go-on-below-a-header ---
#grid(columns: 2, [a], grid.header([b]), [c])
--- same as ---
#grid(columns: 2, [a], [], [b], [], [c])

--- an-empty-header-also-ends-the-row ---
#grid(columns: 2, [a], grid.header(), [c])
--- same as ---
#grid(columns: 2, [a], [], [c])

--- a-line-after-a-section-lies-below-it ---
#table(table.header[a], table.hline(stroke: red), [b], table.footer[c], table.hline(stroke: 3pt))
--- same as ---
#table([a], [b], [c], table.hline(y: 1, stroke: red), table.hline(y: 3, stroke: 3pt))

--- right-to-left ---
#import "/assets/ruled.typ": *
#show: ruled()
#set text(dir: rtl)
#grid(columns: (10pt, 90pt), align: left, spot("a"), spot("b"))
#lies("a", x: 90)
#lies("b", x: 0)

--- a-cell-narrower-than-its-inset ---
#import "/assets/ruled.typ": *
#show: ruled()
#table(columns: 4pt, inset: 7pt, align: right, spot("a"))
#lies("a", x: -4)

--- two-cells-in-one-place ---
#grid([a], grid.cell(x: 0, y: 0)[b]) // error: another cell
