// An exam in two shuffled versions, with points that add themselves up and a key to the answers.
#let random(seed) = {
  let x = seed.bit-xor(seed.bit-lshift(13)).bit-and(0xffffffff)
  x = x.bit-xor(x.bit-rshift(17))
  x.bit-xor(x.bit-lshift(5)).bit-and(0xffffffff)
}
#let seed-of(words) = array(bytes(words)).fold(5381, (hash, byte) => calc.rem(hash * 33 + byte, 0x7fffffff))
#let shuffled(items, seed) = {
  for index in range(items.len() - 1, 0, step: -1) {
    seed = random(seed)
    let other = calc.rem(seed, index + 1)
    (items.at(index), items.at(other)) = (items.at(other), items.at(index))
  }
  items
}
#let code(words) = {
  let bits = array(seed-of(words).to-bytes(endian: "big", size: 4)).map(byte => range(8).rev().map(bit => byte.bit-rshift(bit).bit-and(1))).flatten()
  grid(columns: (3pt,) * 8, rows: 3pt, ..bits.map(bit => grid.cell(fill: (white, black).at(bit))[]))
}

#let questions = counter("question")
#let in-version(target) = {
  let start = query(selector(<version>).before(here())).last().location()
  let ends = query(selector(<version>).after(here()))
  let rest = selector(target).after(start)
  query(if ends == () { rest } else { rest.before(ends.first().location()) })
}
#let question(points, level: 1, answer: none, body) = {
  questions.step(level: level)
  context block(inset: (left: (level - 1) * 1.5em), width: 100%, breakable: false, {
    [#metadata((number: questions.get(), points: points, answer: answer))<question>]
    if points > 0 { place(right, dx: 3.2em, text(0.8em)[\_\_ / #points]) }
    grid(columns: (1.6em, 1fr), strong(numbering(("1.", "a)").at(level - 1), questions.get().last())), body)
  })
}
#let choice(seed, prompt, ..options) = {
  let order = shuffled(range(options.pos().len()), seed)
  question(1, answer: numbering("A", order.position(index => index == 0) + 1), prompt + layout(region => {
    let items = order.enumerate(start: 1).map(((number, index)) => [#box(square(size: 0.7em, stroke: 0.5pt)) #numbering("A.", number) #options.at(index)])
    let widest = calc.max(..items.map(item => measure(item).width)) + 1em.to-absolute()
    grid(columns: (1fr,) * (4, 2, 1).find(count => count * widest <= region.width or count == 1), row-gutter: 0.8em, ..items)
  }))
}
#let blank(answer) = context box(width: measure(answer).width * 2, stroke: (bottom: 0.5pt), outset: (bottom: 2pt))
#let lines(count) = for _ in range(count) { block(above: 1.6em, line(length: 100%, stroke: (thickness: 0.4pt, dash: "loosely-dotted"))) }
#let squared(height) = rect(width: 100%, height: height, stroke: 0.4pt + gray, fill: tiling(size: (5mm, 5mm), square(size: 5mm, stroke: 0.3pt + silver)))
#let score-table = context {
  let totals = (:)
  for (number, points) in in-version(<question>).map(it => it.value) {
    let key = str(number.first())
    totals.insert(key, totals.at(key, default: 0) + points)
  }
  table(columns: (auto,) + (1fr,) * (totals.len() + 1), align: center, [Question], ..totals.keys(), $Sigma$,
    [Points], ..totals.values().map(str), strong[#totals.values().sum()], [Reached])
}

#set page(paper: "a5", margin: (right: 2.2cm, rest: 1.5cm), background: rotate(-50deg, text(60pt, fill: luma(0, 6%))[SAMPLE]))
#set text(10pt)
#for version in sys.inputs.at("versions", default: "A,B").split(",") {
  let seed = seed-of("version " + version)
  set page(header: [Version #version #h(1fr) #box(code(version))], footer: context align(center)[#version;--#counter(page).display()])
  counter(page).update(1)
  questions.update(0)
  [#metadata(version)<version>]
  [Name: #box(width: 2fr, repeat[.]) Class: #box(width: 1fr, repeat[.])]
  score-table
  let (a, b) = (2 + calc.rem(seed, 5), 3 + calc.rem(random(seed), 6))
  shuffled((
    choice(seed, [What is $gcd(#str(a * 12), #str(b * 18))$?], ..(0, 1, 2, 6).map(more => $#(calc.gcd(a * 12, b * 18) + more)$)),
    choice(seed + 1, [Which series converges?], $display(sum 1/n^2)$, $display(sum 1/n)$, $display(sum (-1)^n)$, $display(sum n/(n + 1))$),
    choice(seed + 2, [A matrix is invertible if and only if], [its determinant is not zero], [it is square], [its trace is positive], [it equals its transpose]),
    question(2, answer: [prime])[A number with exactly two divisors is called #blank[prime].],
  ), seed).join()
  question(0)[Let $f(x) = (x - #a)(x + #b)$.]
  question(2.5, level: 2, answer: $x^2 #if b > a [$+$] else [$-$] #calc.abs(b - a) x - #(a * b)$)[Multiply out. #lines(2)]
  question(4, level: 2, answer: $x = #((a - b) / 2)$)[Sketch $f$ and mark its minimum. #squared(4cm)]
}
#page(header: none, background: none, columns: 2, context for start in query(<version>) {
  heading(outlined: false)[Key #start.value]
  context {
    let later = query(selector(<version>).after(start.location(), inclusive: false))
    let own = selector(<question>).after(start.location())
    for (value,) in query(if later == () { own } else { own.before(later.first().location()) }).map(it => it.fields()) {
      if value.answer != none [/ #numbering("1a", ..value.number): #value.answer]
    }
  }
  colbreak(weak: true)
})
// shows: 11.5
// shows: Key B
