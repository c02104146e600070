// With the examples and the test documents, this trains scripts/optimize. They are short, so this supplies
// the weight that prose, references, tables, code and plots have in a long document.
#set page(numbering: "1", header: context query(heading.where(level: 1).before(here())).map(it => it.body).at(-1, default: []))
#set par(justify: true)
#set heading(numbering: "1.1")
#set math.equation(numbering: "(1)")
#show heading.where(level: 1): it => pagebreak(weak: true) + block(below: 1em, text(1.3em, it))
#show link: underline
#show "dolor": smallcaps

#let words = lorem(400).split()
#let prose(seed) = range(90).map(step => words.at(calc.rem(seed * 31 + step * step, words.len()))).join(" ")
#let keys = read("/examples/paper.bib").matches(regex("@\w+\{([^,]+),")).map(found => label(found.captures.first()))
#let plot(seed) = {
  let points = range(120).map(x => (x, calc.round(40 + 30 * calc.sin(x * seed / 70), digits: 2)))
  let marks = points.map(((x, y)) => "<use href='#mark' x='" + str(x) + "' y='" + str(y) + "' style='fill: #1f77b4'/>")
  let line = "<path fill='none' stroke='red' d='M " + points.map(point => point.map(str).join(" ")).join(" L ") + "'/>"
  "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 120 80'><defs><circle id='mark' r='1'/></defs>"
  "<g transform='translate(1 1)'>" + marks.join() + line + "</g><text x='4' y='9' font-size='6'>Series</text></svg>"
}
#let orbit(seed) = {
  let (state, path) = ((position: (1.0, 0.0), speed: (0.0, 0.8 + seed / 100)), ())
  let add(a, b, by: 1) = a.zip(b).map(((x, y)) => x + y * by)
  for step in range(600) {
    let distance = calc.sqrt(state.position.map(x => x * x).sum())
    assert(type(distance) == float and distance > 0, message: "no orbit at " + repr(state))
    state.speed = add(state.speed, state.position, by: -0.02 / calc.pow(distance, 3))
    state = (..state, position: add(state.position, state.speed, by: 0.02))
    if calc.even(step) { path.push(state.position.map(x => 40pt + x * 25pt)) }
  }
  box(width: 80pt, height: 80pt, curve(curve.move(path.first()), ..path.slice(1).map(curve.line)))
}

#outline()
#outline(target: figure)
#for chapter in range(1, 9) [
  = Chapter #chapter
  #for section in range(4) [
    #let seed = 4 * chapter + section
    #let name = label("table-" + str(seed))
    == #words.at(seed) and "others"
    #prose(seed) #cite(keys.at(calc.rem(seed, keys.len()))) _See_ #ref(name).#footnote(lorem(12))

    #prose(seed + 50) Let $x_#seed in RR^n$ and *$f(x) <= 1/2$*, as `f` in #link("https://example.org").
    $ sum_(k = 0)^#seed (a_k + sqrt(b^2 - k)) / (k + 1) = integral_0^oo e^(-alpha x) dif x mat(1, 2; 3, #seed) $
    - #lorem(14)
      + #lorem(seed)
    #figure(caption: lorem(8), table(columns: (auto, 1fr, auto), ..words.slice(seed, count: 24))) #name

    #prose(seed + 100)
  ]
  #figure(caption: [A plot.], placement: auto, image(bytes(plot(chapter)), width: 60%))
  #figure(caption: [An orbit.], orbit(chapter))
  #raw(read("/scripts/compare").split("\n").slice(8 * chapter, count: 14).join("\n"), lang: "python", block: true)
]
#bibliography("/examples/paper.bib")
