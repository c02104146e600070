// A document of elements nested at random, under show rules that wrap and replace them:
// `--input seed=N`. Whatever it gives must be a file that passes, or an error with its place.

#let next(seed) = calc.rem(seed * 48271, 2147483647)
#let pick(seed, options) = options.at(calc.rem(calc.quo(seed, 7), options.len()))
#let dot = image(bytes((0,)), format: (encoding: "luma8", width: 1, height: 1), width: 9pt, alt: "A dot")

#let leaves = (
  _ => [word],
  _ => lorem(25),
  _ => text(lang: "de")[Wort],
  _ => dot,
  _ => box(dot),
  _ => math.equation(alt: "A root", $sqrt(x^2 / a)$),
  _ => math.equation(alt: "A sum", block: true, numbering: "(1)", $sum_i i$),
  _ => `code`,
  _ => raw("a\nb", block: true, lang: "py"),
  _ => heading[Heading],
  _ => [@start],
  _ => line(length: 1cm),
  _ => outline(title: none),
  seed => quoin.form.text(str(seed), value: "a", description: "A field"),
  seed => quoin.form.radio("group", str(seed), description: "A choice"),
)

#let branches = (
  (a, b) => [#a #b],
  (a, b) => [#a #parbreak() #b],
  (a, b) => emph(a) + strong(b),
  (a, b) => underline(a) + b,
  (a, b) => [#box(a) #b],
  (a, b) => block(a) + b,
  (a, b) => list(a, b),
  (a, b) => enum(a, list(b)),
  (a, b) => terms(([term], a), ([other], b)),
  (a, b) => table(columns: 2, a, b, [c]),
  (a, b) => table(columns: 2, table.header[x][y], table.cell(rowspan: 2, a), b, table.footer[z]),
  (a, b) => table(table.header[only]) + a + b,
  (a, b) => table(columns: 2, pdf.header-cell(scope: "row", a), b),
  (a, b) => grid(columns: 2, a, b),
  (a, b) => figure(table(a), caption: [Table]) + b,
  (a, b) => figure(a, alt: "A figure", caption: [Figure]) + b,
  (a, b) => quote(a, block: true) + quote(b),
  (a, b) => [#a#footnote(b)],
  (a, b) => link("https://example.org", box(a)) + b,
  (a, b) => link(<start>)[back] + a + hide(b),
  (a, b) => rotate(5deg, a) + b,
)

#let make(seed, depth) = {
  if depth == 0 or calc.rem(seed, 7) == 0 { return pick(seed, leaves)(seed) }
  pick(seed, branches)(make(next(seed + 1), depth - 1), make(next(seed * 3 + 2), depth - 1))
}

#let rules = (
  it => it,
  it => it,
  emph,
  it => [before #it after],
  it => block[#it #it],
  it => link("https://example.org/rule", box(it)),
  it => [instead],
)

#let seed = next(next(int(sys.inputs.at("seed", default: "1")) + 1))
#set document(title: "Random")
#set page(width: 14cm, height: 16cm, numbering: if calc.even(seed) { "1" })
#set heading(numbering: "1")
#show list: pick(next(seed + 1), rules)
#show terms: pick(next(seed * 2), rules)
#show table: pick(next(seed * 3), rules)
#show outline.entry: pick(next(seed * 5), rules)

= Start <start>
#for index in range(6) { make(next(next(seed + 1000 * index)), 3) }
