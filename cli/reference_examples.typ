--- align ---
#align(center)[Middle]

--- bibliography ---
@knuth #bibliography(bytes("@book{knuth, author={Knuth, D.}, title={The TeXbook}, year=1984}"))

--- block ---
#block(fill: silver, inset: 6pt, radius: 3pt)[A shaded block]

--- box ---
A #box(stroke: red, outset: 2pt)[boxed] word

--- circle ---
#circle(radius: 8pt, fill: blue)

--- cite ---
#cite(<knuth>, supplement: [p. 7])
#bibliography(bytes("@book{knuth, author={Knuth, D.}, title={The TeXbook}, year=1984}"))

--- colbreak ---
#columns(2)[Left #colbreak() Right]

--- columns ---
#columns(2, gutter: 8pt, lorem(12))

--- curve ---
#curve(curve.line((20pt, 0pt)), curve.quad((30pt, 10pt), (20pt, 20pt)), curve.close())

--- curve.move ---
#curve(curve.move((5pt, 5pt)), curve.line((20pt, 5pt)))

--- curve.line ---
#curve(curve.line((10pt, 10pt)), curve.line((10pt, -10pt), relative: true))

--- curve.quad ---
#curve(curve.quad((10pt, 20pt), (20pt, 0pt)))

--- curve.cubic ---
#curve(curve.cubic((0pt, 20pt), (20pt, 20pt), (20pt, 0pt)))

--- curve.close ---
#curve(fill: blue, curve.line((20pt, 0pt)), curve.line((10pt, 15pt)), curve.close())

--- divider ---
Before #divider() After

--- document ---
#set document(title: [Tides], author: "Ada Lovelace")

--- ellipse ---
#ellipse(width: 40pt, height: 20pt)

--- emph ---
_This_ and #emph[that]

--- enum ---
#enum(numbering: "a)", start: 3)[Third][Fourth]

--- enum.item ---
#enum(enum.item(5)[Fifth], [Sixth])

--- figure ---
#figure(rect(), caption: [A frame]) <frame>
See @frame.

--- figure.caption ---
#set figure.caption(position: top, separator: [. ])
#figure(rect(), caption: [A frame])

--- footnote ---
A claim.#footnote[Its source.]

--- footnote.entry ---
#set footnote.entry(separator: none, indent: 0pt)
A claim.#footnote[Its source.]

--- grid ---
#grid(columns: (auto, 1fr), gutter: 6pt)[Name][Ada][Born][1815]

--- grid.cell ---
#grid(columns: 2, grid.cell(colspan: 2, fill: silver)[Wide], [a], [b])

--- grid.header ---
#grid(columns: 2, grid.header[Name][Born], [Ada], [1815])

--- grid.footer ---
#grid(columns: 2, [Tea], [3], grid.footer[Sum][3])

--- grid.hline ---
#grid([Above], grid.hline(stroke: red), [Below])

--- grid.vline ---
#grid(columns: 2, inset: 3pt, [Left], grid.vline(), [Right])

--- h ---
Left #h(1fr) Right

--- heading ---
#set heading(numbering: "1.1")
= Results
== Costs

--- hide ---
1 + 1 = #hide[2]

--- highlight ---
A #highlight(fill: lime)[marked] word

--- image ---
#image(bytes("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'><circle cx='1' cy='1' r='1'/></svg>"),
  width: 20pt, alt: "A dot")

--- line ---
#line(length: 100%, stroke: (dash: "dotted"))

--- linebreak ---
One #linebreak() Two \ Three

--- link ---
#link("https://example.org")[An example]

--- list ---
#list(marker: [--])[Tea][Milk]

--- list.item ---
#list(list.item[Tea], list.item[Milk])

--- math.equation ---
#set math.equation(numbering: "(1)")
$ a^2 + b^2 = c^2 $

--- math.attach ---
$attach(C, tl: 14, bl: 6) + x_i^2$

--- math.primes ---
$f'' = attach(f, tr: primes(#2))$

--- math.scripts ---
$ scripts(sum)_1^n $

--- math.limits ---
$limits(sum)_1^n$

--- math.stretch ---
$A stretch(->, size: #200%) B$

--- math.accent ---
$accent(v, arrow) + hat(x)$

--- math.underline ---
$underline(a + b)$

--- math.overline ---
$overline(a + b)$

--- math.underbrace ---
$underbrace(1 + 1, 2)$

--- math.overbrace ---
$overbrace(1 + 1, 2)$

--- math.underbracket ---
$underbracket(1 + 1, 2)$

--- math.overbracket ---
$overbracket(1 + 1, 2)$

--- math.underparen ---
$underparen(1 + 1, 2)$

--- math.overparen ---
$overparen(1 + 1, 2)$

--- math.undershell ---
$undershell(1 + 1, 2)$

--- math.overshell ---
$overshell(1 + 1, 2)$

--- math.cancel ---
$(a cancel(b)) / cancel(b)$

--- math.frac ---
$1/2 + frac(a, b + c)$

--- math.binom ---
$binom(n, k)$

--- math.root ---
$root(3, x) + sqrt(y)$

--- math.lr ---
$lr(\] 0, 1/2 \], size: #150%)$

--- math.mid ---
${x mid(|) x > 1/2}$

--- math.vec ---
$vec(1, 2, delim: "[")$

--- math.mat ---
$mat(1, 0; 0, 1)$

--- math.cases ---
$cases(x "if" x > 0, 0 "otherwise")$

--- math.class ---
$a class("relation", star) b$

--- math.op ---
$op("argmax", limits: #true)_x f(x)$

--- metadata ---
#metadata(42) <answer>
#context query(<answer>).first().value

--- move ---
#move(dx: 10pt, dy: 2pt)[Moved]

--- outline ---
#outline(depth: 1)
= Results

--- outline.entry ---
#show outline.entry.where(level: 1): strong
#outline()
= Results

--- overline ---
#overline[Above]

--- pad ---
#pad(left: 2em)[Indented]

--- page ---
#set page("a5", margin: 2cm, numbering: "1")
Words

--- pagebreak ---
One #pagebreak(to: "odd") Three

--- par ---
#set par(justify: true, first-line-indent: 1em)
#lorem(12)

--- par.line ---
#set par.line(numbering: "1")
One \ Two

--- parbreak ---
One #parbreak() Two

--- pdf.attach ---
#pdf.attach("costs.csv", bytes("tea,3"), mime-type: "text/csv")

--- pdf.artifact ---
#pdf.artifact[Not read aloud]

--- place ---
#place(top + right)[Draft]
Words

--- place.flush ---
#place(bottom, float: true, rect())
#place.flush()
After the float

--- polygon ---
#polygon(fill: blue, (0pt, 0pt), (20pt, 0pt), (10pt, 15pt))

--- quote ---
#quote(block: true, attribution: [Socrates])[I know nothing.]

--- raw ---
#raw("x = 1", lang: "python", block: true)

--- raw.line ---
#show raw.line: it => [#it.number #it.body]
#raw("a\u{a}b", block: true)

--- rect ---
#rect(fill: silver, radius: 3pt)[Inside]

--- ref ---
#set heading(numbering: "1")
= Results <results>
@results and #ref(<results>, supplement: [Chapter])

--- repeat ---
Tea #box(width: 1fr, repeat[.]) 3

--- rotate ---
#rotate(-90deg, reflow: true)[Upwards]

--- scale ---
#scale(x: -100%)[Mirrored]

--- skew ---
#skew(ax: -12deg)[Slanted]

--- smallcaps ---
#smallcaps[Ada Lovelace]

--- smartquote ---
#set smartquote(quotes: "«»")
"Words"

--- square ---
#square(size: 20pt)

--- stack ---
#stack(dir: ltr, spacing: 4pt, rect(), circle())

--- strike ---
#strike[Wrong] Right

--- strong ---
*This* and #strong[that]

--- sub ---
H#sub[2]O

--- super ---
1#super[st]

--- table ---
#table(columns: 2, align: (left, right))[Tea][3][Milk][12]

--- table.cell ---
#table(columns: 2, table.cell(rowspan: 2)[Tall], [a], [b])

--- table.header ---
#table(columns: 2, table.header[Name][Born], [Ada], [1815])

--- table.footer ---
#table(columns: 2, [Tea], [3], table.footer[Sum][3])

--- table.hline ---
#table(stroke: none, [Above], table.hline(), [Below])

--- table.vline ---
#table(columns: 2, stroke: none, [Left], table.vline(), [Right])

--- terms ---
/ Quoin: A wedge that locks type in its frame.

--- terms.item ---
#terms(terms.item[Quoin][A wedge.])

--- text ---
#text(fill: red, size: 14pt, weight: "bold")[Stop]

--- title ---
#set document(title: [Tides])
#title()

--- underline ---
#underline(offset: 2pt)[Below]

--- v ---
Above #v(2em) Below

--- quoin.wrap ---
#quoin.wrap(left, rect(width: 30pt))
#lorem(20)

--- quoin.send ---
#quoin.send("answers")[42]
#quoin.receive("answers")

--- quoin.receive ---
#quoin.receive("names", separator: [, ])
#quoin.send("names")[Ada] #quoin.send("names")[Bo]

--- quoin.index ---
Copper#quoin.index.entry("copper")
#quoin.index()

--- quoin.index.entry ---
Copper#quoin.index.entry("copper")
#quoin.index()

--- quoin.index.group ---
#show quoin.index.group: set text(blue)
Copper#quoin.index.entry("copper")
#quoin.index()

--- quoin.index.item ---
#show quoin.index.item: emph
Copper#quoin.index.entry("copper")
#quoin.index()

--- quoin.index.page ---
#show quoin.index.page: strong
Copper#quoin.index.entry("copper")
#quoin.index()

--- quoin.pagination ---
#set quoin.pagination(flush: true)
Words

--- html.elem ---
#html.elem("abbr", attrs: (title: "Portable Document Format"))[PDF]

--- html.frame ---
#html.frame(circle(radius: 8pt))

--- asset ---
#asset("robots.txt", "User-agent: *")
