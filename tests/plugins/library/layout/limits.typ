--- containers-nest-only-so-deep ---
#range(200).fold([a], (inner, _) => block(inner)) // error: layout

--- tables-nest-only-so-deep ---
#range(200).fold([a], (inner, _) => table(columns: 50pt, inner)) // error: layout

--- footnotes-nest-only-so-deep ---
#let note() = footnote(context note()) // error: layout
#note()

--- a-block-of-endless-pages ---
#set page(height: 100pt)
#block(height: 1e12pt) // error: more than 1000000 pages

--- too-many-columns ---
#columns(1000000)[a] // error: at most 10000 columns

--- too-many-cells ---
#grid(columns: 2, grid.cell(y: 100000000)[a]) // error: more than

--- a-page-without-room-still-ends ---
#set page(height: 10pt)
#set quoin.pagination(breaks: "optimal", flush: true)
#columns(2, balanced: true)[a#footnote[b] #place(top, float: true)[c]]
