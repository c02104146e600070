// A talk with overlays, driven by splitting content trees and by counters.
#import "lib/slides.typ": *
#set math.equation(numbering: "(1)")
#set list(marker: depth => text(eastern, ("▶", "–").at(depth)))
#show: deck.with(accent: eastern)

#align(center + horizon)[
  #title[Breaking Paragraphs into Lines]
  #datetime(year: 2025, month: 9, day: 4).display("[month repr:long] [day padding:none], [year]")
  #outline(title: none, depth: 1)
]

= The problem
== Greedy is not enough
- Fill each line in turn #pause and hope
- Look at the *whole #pause paragraph*
  - Boxes and glue
  - Penalties#footnote[Hyphens, mostly.]
#meanwhile
#align(right, text(0.7em, gray)[This remark is there from the start.])
#note[Mention the rivers.]

== Demerits
$ d &= (1 + b + p)^2 \ #pause &= (1 + 100 abs(r)^3 + p)^2 $
#pause
where $r$ is #alternatives[unknown][a ratio][the _adjustment_ ratio], at most #uncover("2-")[ten].

= The method
== Two at a time
#grid(columns: (1fr, 1fr), gutter: 1em,
  block(fill: luma(240), inset: 0.6em, radius: 6pt, width: 100%)[
    + Find the breaks #pause
    + Keep the cheapest way
  ],
  [
    #set text(0.8em, fill: maroon)
    #table(columns: 2, [Words], [Time], [100], [#pause 1 ms], table.cell(colspan: 2, align: center)[linear])
  ],
)
#only("-1, 3-3")[Shown on the first and the last step.]

== Notes for the speaker
#context for mark in query(<slide-mark>).filter(mark => mark.value.kind == "note").dedup(key: mark => mark.value.body) [
  / Page #mark.location().page(): #mark.value.body
]
// shows: 3 / 4c
// shows: Mention the rivers.
