--- headers-and-footers-repeat ---
#import "/assets/ruled.typ": *
#show: ruled(height: 32pt)
#grid(grid.header[H], [a], [b], [c], grid.footer[F])
// text: H a b F H c F

--- a-header-replaces-those-of-its-level ---
#import "/assets/ruled.typ": *
#show: ruled(height: 32pt)
#grid(grid.header[H], grid.header(level: 2)[I], [a], [b], [c], grid.header(level: 2)[J], [d], [e], [f])
// text: H I a b H I c H J d e H J f

--- a-tall-cell-breaks-with-its-rows ---
#import "/assets/ruled.typ": *
#show: ruled(height: 30pt)
#grid(columns: 2, grid.cell(rowspan: 2, lines("a", 5)), spot("b"), spot("c"))
#lies("a3", page: 1)
#lies("a4", page: 2, y: 0)

--- an-unbreakable-cell-moves-its-row ---
#import "/assets/ruled.typ": *
#show: ruled(height: 40pt)
#grid(lines("a", 1), grid.cell(breakable: false, lines("b", 4)))
#lies("b1", page: 2, y: 0)

--- an-unbreakable-row-gives-percentages-no-page-to-refer-to ---
#import "/assets/ruled.typ": *
#show: ruled(height: 40pt)
#grid(grid.cell(breakable: false, block(height: 100%)), spot("a"))
#lies("a", page: 1, y: 0)

--- lines-keep-their-side-of-a-gutter-at-a-break ---
#set page(height: 60pt)
#set table(columns: 20pt)
#table(
  gutter: 3pt,
  [a],
  table.hline(stroke: red),
  [b],
  table.hline(y: 1, position: bottom, stroke: blue),
  [c],
)
--- same as ---
#set page(height: 60pt)
#set table(columns: 20pt)
#table(gutter: 3pt, [a], table.hline(stroke: red), [b], table.hline(stroke: blue))
#table[c]

--- an-invisible-paragraph-begins-a-row ---
#set page(height: 60pt)
#v(20pt)
#table(columns: 2, [#hide[a] #parbreak() b], [c#metadata(none)<beside>])
#context test(locate(<beside>).page(), 1)
// pages: 2

--- notes-in-repeated-rows-leave-room-for-the-others ---
#set page(height: 4cm, width: 6cm, margin: 5mm)
#table(table.header[H#footnote[a]], ..range(6).map(n => [#n#metadata(n)<row>]), table.footer[F#footnote[b]])
#context test(query(<row>).len(), 6)
