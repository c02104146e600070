// A newsletter that uses what Quoin adds to Typst: an element of its own, selectors by context, a
// story that runs on from the front page, collected notes, text around pictures, balanced columns,
// optimal page breaks and an index.

#set document(title: [The Allotment Post])
#set page("a5", margin: (x: 15mm, top: 16mm, bottom: 18mm), numbering: "1")
#set text(9.5pt)
#set par(justify: true, spacing: 0.9em)
#set quoin.pagination(breaks: "optimal", flush: true)

#let leaf = rgb("#2f6b3a")
#show heading: set text(leaf)
#show selector(emph).within(heading): set text(olive)
#show selector(par).follows(heading.where(level: 1)): set text(style: "italic")

#let tip = quoin.element(
  "tip",
  required: ("body",),
  fields: (supplement: [Tip], numbering: "1"),
  view: it => block(fill: leaf.lighten(88%), inset: 6pt, radius: 2pt, width: 100%, breakable: false)[
    *#it.supplement #counter(it.func()).display(it.numbering).* #it.body
  ],
)

#let entry = quoin.index.entry
#let term(word, meaning) = [_#word;_#quoin.send("glossary", key: word)[/ #word: #meaning]]

#let bed(rows, paint) = rect(fill: rgb("#e9dcc3"), stroke: none, radius: 3pt, grid(
  columns: 5,
  gutter: 4pt,
  ..range(5 * rows).map(n => circle(radius: 4pt + calc.rem(n * 7, 3) * 0.6pt, fill: paint, stroke: none)),
))

#block(below: 1.2em, width: 100%, stroke: (bottom: 1.5pt + leaf), inset: (bottom: 7pt))[
  #text(24pt, leaf, weight: "bold")[The Allotment Post] #h(1fr) Spring number
]

#quoin.send("lead")[
  #quoin.wrap(left, gap: 0.8em, bed(4, leaf))
  *The east field is dry at last.* For six winters the plots below the pear tree stood in water from
  November to March#entry("drainage", main: true), and for six springs their tenants sowed a month
  after everyone else. In February eleven of us dug a trench of ninety metres, laid a pipe in gravel
  and led it to the old pond#entry("pond").

  The soil that came out explained a great deal. Under a spade's depth of good
  #term("loam")[Soil in which sand, silt and clay are about evenly mixed.] lies a sheet of blue
  clay#entry("soil", "clay"), so dense that a bucket of water poured into the trench on Saturday was
  still there on Sunday. No amount of digging from above would have helped.

  The pipe falls by one part in a hundred. That sounds like little, but it had to be held over the
  whole length, and two stretches were lifted and laid again when the level said so. The gravel came
  from the builder's yard at cost, and the barrows from whoever had one with a sound tyre.

  Since then we have had the wettest March that anyone remembers, and the field has been fit to walk
  on within a day of each storm. The pond has risen by a hand's breadth, and the
  frogs#entry("frogs") appear to approve.

  Tenants on the east side should not hurry, all the same. Ground that has been wet for years is short
  of worms and of air. Spread a thick #term("mulch")[A loose cover that keeps soil moist and dark.]
  now#entry("compost"), keep off the beds, and start with potatoes#entry("potatoes"), which break up
  the soil as they grow.

  The committee thanks all who dug, and those who brought soup. The next task is the west path, for
  which a list hangs in the shed.
]

#grid(
  columns: (1fr, 38mm),
  gutter: 5mm,
  [
    = Ninety metres of _drain_
    #quoin.receive("lead", height: 95mm)
    #align(right, context emph[Continued on page #query(quoin.receive.where(name: "lead")).last().location().page()])
  ],
  block(fill: luma(242), inset: 7pt, width: 100%)[
    #set par(justify: false)
    == Dates
    #quoin.receive("dates")
  ],
)
#let date(day, body) = quoin.send("dates", key: day)[*#day April.* #body]

= What to sow now
The ground is warming, and three crops will not wait.

#columns(2, gutter: 5mm, balanced: true)[
  *Broad beans* and peas#entry("peas") can go straight into the ground as soon as it crumbles in the
  hand#entry("beans", "broad"). Sow them deeper than the packet says, since the mice have read the
  packet too#entry("mice").

  Onion sets#entry("onions") want a firm bed and no fresh manure. Push them in until only the tips
  show, and check for a week that the birds have left them there.

  Runner beans#entry("beans", "runner") must wait until the last frost#entry("frost") is past, which
  here means the middle of May. Spare seed changes hands at the swap.#date(18)[Seed swap in the shed,
    from ten.]

  #tip[Warm the bed under an old window for a week before sowing.] <window>
]

#pagebreak()
= A year of compost
What went into the heap, and what came out.

#quoin.wrap(right, width: 30mm, figure(bed(5, rgb("#7a5230")), caption: [Ripe]))
*Three bays* now stand behind the shed#entry("compost", main: true), and the first has just been
emptied. It took a year of weeds, peelings and torn cardboard, and gave back fourteen barrows of
something dark and sweet.#footnote[Counted by the treasurer, who also took the first.]

The heap works best when green and brown go in by turns. Grass alone becomes slime, and stalks alone
stay stalks. Please chop anything thicker than a thumb, and take the roots of
#term("bindweed")[A climber that grows again from any scrap of root.] home with
you#entry("weeds")#entry("bindweed", see: "weeds").

We turn the second bay this month, and show newcomers how.#date(4)[Turning the compost. Bring a
  fork.] A heap that has gone cold can be woken as in @window, or with a can of nettle water. Finished
compost is a fine #term("mulch")[A loose cover that keeps soil moist and dark.] for
potatoes#entry("potatoes"), and opens up clay#entry("soil", "clay") better than sand does.

#tip[Wet the cardboard first, or it will outlast us all.]

= The drain, continued
#date(25)[Work on the west path.]
#columns(2, gutter: 5mm, balanced: true, quoin.receive("lead"))

= Words in this number
#quoin.receive("glossary", separator: none)

= Index
#columns(3, gutter: 5mm, balanced: true, quoin.index())
