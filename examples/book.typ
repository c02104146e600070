// A short book for the press: facing pages on a baseline grid, a cover that bleeds, floats, footnotes,
// text beside a picture, a glossary that gathers itself, and an index of three levels.
//
//     quoin compile --crop-marks book.typ

#set document(title: [The Tide Mill])
#set quoin.mend(all: true)
#set quoin.pagination(breaks: "optimal", grid: 13pt)

#let sea = rgb("#1d4e6b")
#let sand = rgb("#e8dcc0")
#let entry = quoin.index.entry
#let term(word, meaning) = [_#word;_#quoin.send("glossary", key: word)[/ #word: #meaning]]

#set page(width: 125mm, height: 190mm, margin: (inside: 15mm, outside: 19mm, top: 21mm, bottom: 22mm), bleed: 3mm)
#set text(10pt)
#set par(justify: true, leading: 13pt - 0.658em, spacing: 13pt - 0.658em, first-line-indent: 1.2em)
#set heading(numbering: (..numbers) => if numbers.pos().len() == 1 { numbering("I", ..numbers) })
#set math.equation(numbering: "(1)")
#set figure(gap: 8pt)
#show figure.caption: set text(8.5pt)
#show math.equation.where(block: true): set block(spacing: 14pt)
#show heading: set text(sea, weight: "regular")
#show heading.where(level: 2): it => block(above: 20pt, below: 9pt, sticky: true, text(11pt, emph(it.body)))
#show heading.where(level: 1): it => {
  pagebreak(weak: true)
  block(inset: (top: 26pt), below: 32pt, text(18pt)[
    #if it.numbering != none [#counter(heading).display(it.numbering)#h(0.6em)]#it.body
  ])
}

#let waves(width, height, count, ..look) = curve(
  curve.move((0pt, height)),
  ..range(count * 24 + 1).map(n => curve.line((width * n / (count * 24), height / 2 * (1 - calc.sin(n * 15deg))))),
  ..look,
)

#let wheel(radius, paint) = box(width: 2 * radius, height: 2 * radius, {
  for share in (0.12, 0.72, 0.8) { place(center + horizon, circle(radius: radius * share, stroke: paint)) }
  for n in range(8) { place(center + horizon, rotate(n * 22.5deg, line(length: 2 * radius, stroke: paint))) }
})

#page(fill: sea, background: place(bottom, stack(spacing: 5pt, ..range(7).map(_ => waves(131mm, 9pt, 6, stroke: sand)))))[
  #set align(center)
  #set text(sand)
  #v(18mm)
  #text(30pt)[The Tide Mill]
  #v(4mm)
  #text(12pt, style: "italic")[How the moon once ground our flour]
  #v(14mm)
  #wheel(24mm, sand)
]

#set page(
  numbering: "1",
  footer: context align(if calc.odd(here().page()) { right } else { left }, text(9pt, counter(page).display())),
  header: context {
    let chapters = query(heading.where(level: 1))
    if chapters.all(chapter => chapter.location().page() != here().page()) {
      let current = chapters.filter(chapter => chapter.location().page() < here().page()).last()
      align(center, text(9pt, smallcaps(if calc.odd(here().page()) { current.body } else [The Tide Mill])))
    }
  },
)

#outline()
#v(13pt)
#outline(target: figure, title: none)

= The pond

A tide mill#entry("mill", "tide", main: true) is a water mill that makes its own river. Its builder
looks for a creek with a narrow mouth, and closes that with a bank of clay and stone. In the bank he
hangs a pair of gates#entry("gates", "sea"), which open inwards. The flood pushes them apart and fills the creek; the first
of the ebb pulls them shut. Nobody has to be there, and by high water the miller owns a
pond#entry("pond", main: true) that has cost him nothing.

Then he waits. The water in the pond is of no use while the sea stands as high outside, and for some
three hours he can only watch it fall. When the wheel is clear he raises the #term("sluice")[The
  sliding gate that lets the pond out to the wheel.]#entry("gates", "sluice", "raising"), and the day's work
begins.#footnote[Or the night's. High water comes about fifty minutes later each day, so the
  miller's hours went round the clock in a fortnight.]

== What a pond is worth

The worth of a pond is a matter of two numbers: its area $A$, and the #term("range")[The difference
  in height between high and low water.]#entry("tide", "range") $h$ of the tide. The water that it
holds has the mass $rho A h$, and on average falls half of the range, so that one tide brings the energy
$ E = 1/2 rho g A h^2. $ <energy>
The square in @energy is what matters. A pond of two hectares under a range of two metres holds about
110 kilowatt-hours; under four metres it holds four times as much. That is why the mills stood along
the Atlantic, and hardly any by the Mediterranean#entry("Mediterranean"), where the tide is
mostly a few hands high.

#figure(placement: top, caption: [A fortnight of tides, from springs to springs], {
  let level(n) = (0.75 + 0.25 * calc.cos(n * 360deg / 560)) * calc.cos(n * 18deg)
  rect(fill: sand.lighten(50%), stroke: none, inset: 8pt, curve(
    stroke: 0.7pt + sea,
    curve.move((0pt, 0pt)),
    ..range(561).map(n => curve.line((n * 0.42pt, 32pt * (1 - level(n))))),
  ))
}) <fortnight>

Nor is the range the same from day to day. At new and full moon, sun and moon pull in one line, and
the tides are large: these are the #term("springs")[The large tides that follow new and full
  moon.]#entry("tide", "springs"). A week later they pull across each other, and the
#term("neaps")[The small tides that follow the moon's quarters.]#entry("tide", "neaps") may barely
wet the gates. @fortnight, on #ref(<fortnight>, form: "page"), shows the whole round.

== Keeping it

The sea brings more than water. Each flood carries mud#entry("pond", "upkeep", "silt"), and leaves a
little of it in the still pond, so that a mill which is left alone grows weaker year by year. The
cure was to open everything on a low spring tide, and to let the pond scour itself.#footnote[What the
  rush would not move was dug out, and spread on the fields.]

The bank#entry("pond", "upkeep", "bank") asked for as much care. It is wet on both sides and loaded
from each in turn, and a rat's hole in the autumn may be a breach by the spring. Many a mill ended in
one night's storm, when its owner found that the repair would cost more than the flour could earn.

= The wheel

#quoin.wrap(right, gap: 10pt, wheel(44pt, sea))
The fall at a tide mill is small, and it shrinks as the pond empties. So the water cannot be led over
the top of the wheel#entry("wheel", main: true), as it is in the hills. It is let in low, through a
stone channel that fits the paddles#entry("wheel", "parts", "paddles") as closely as the mason
could make it. Such a wheel is called #term("undershot")[Driven by water that passes below the
  axle.]#entry("undershot wheel", see: "wheel").

The shaft#entry("wheel", "parts", "shaft") is a whole oak. It passes through the wall, and carries the
pit wheel#entry("gears", "pit wheel"), whose wooden cogs turn the motion upright and hand it on to
the stones.#footnote[Apple and hornbeam were the woods for cogs. A wooden tooth runs quietly against
  an iron one, and when something jams it is the cheap part that breaks.]

== Gearing

A water wheel is strong and slow, and a millstone#entry("stones") wants to be quick. Two pairs of
gears#entry("gears", main: true) lie between them, and @gears follows the speed through both. If the
pairs have the ratios $a$ and $b$, and the wheel turns $n$ times a minute, the stone turns
$ N = a b n $
times. As the pond falls, $n$ falls with it, and the miller raises the sluice#entry("gates", "sluice", "trimming")
by a notch to make up for it. He does not look at the wheel to do so. He holds his hand under the
spout, and rubs the meal between finger and thumb.

If it feels coarse, he brings the stones a hair closer; if it feels hot, he parts them, or gives them
more grain. They must never run empty, for then they grind each other, and may strike a spark into air
that is thick with flour.

#figure(placement: top, caption: [From the wheel to the stones], table(
  columns: 3,
  align: (left, right, right),
  stroke: (_, y) => if y == 0 { (bottom: 0.5pt + sea) },
  inset: (x: 8pt, y: 3.5pt),
  table.header[Pair of gears][Teeth][Turns a minute],
  [Water wheel], [], [8],
  [Pit wheel to wallower], [90 : 30], [24],
  [Spur wheel to stone nut], [100 : 20], [120],
)) <gears>

== The end of the ebb

After four or five hours the returning sea reaches the paddles, and the wheel begins to wade. The
miller drops the sluice#entry("gates", "sluice", "closing"), sweeps the floor, and looks at the
almanac to see when he must get up. Outside, the gates#entry("gates", "sea") are already stirring.

Steam#entry("mill", "steam") did not have to wait for the moon, and in the end that decided the
matter. Yet the tide mill had one virtue that neither wind#entry("mill", "wind") nor
river#entry("mill", "river") could offer. It was never becalmed, and it never ran dry: its owner could
say a year ahead at what hour he would grind.

= Glossary

#quoin.receive("glossary")

#heading(level: 2)[Index]

#columns(2, balanced: true, quoin.index())
