// Slides. The document's content is split at its headings, and each slide is set once for each of
// its steps, with what follows a `pause` covered.

#let sequence = [].func()
#let styled = text(red)[].func()
#let mark(kind, ..data) = [#metadata((kind: kind, ..data.named()))<slide-mark>]
#let kind-of(it) = if it.func() == metadata and type(it.value) == dictionary { it.value.at("kind", default: none) }
#let pause = mark("pause")
#let meanwhile = mark("meanwhile")
#let note(body) = mark("note", body: body)

#let step = counter("step")
#let slide-number = counter("slide")
#let is-visible(steps, current) = if type(steps) == int { steps == current } else {
  steps.split(",").map(str.trim).any(part => {
    let (from, to) = part.match(regex("^(\d*)-(\d*)$")).captures
    (from == "" or int(from) <= current) and (to == "" or current <= int(to))
  })
}
#let last-step(steps) = if type(steps) == int { steps } else { calc.max(..steps.matches(regex("\d+")).map(m => int(m.text))) }
#let only(steps, body) = mark("call", last: last-step(steps), call: current => if is-visible(steps, current) { body })
#let uncover(steps, body) = mark("call", last: last-step(steps), call: current => if is-visible(steps, current) { body } else { hide(body) })
#let alternatives(..bodies) = mark("call", last: bodies.pos().len(), call: current => context {
  let sizes = bodies.pos().map(measure)
  let (width, height) = ("width", "height").map(side => calc.max(..sizes.map(size => size.at(side))))
  box(width: width, height: height, bodies.pos().at(current - 1, default: bodies.pos().last()))
})

#let rebuild(it, ..positional) = {
  let fields = it.fields()
  let name = fields.remove("label", default: none)
  for key in ("body", "children") { let _ = fields.remove(key, default: none) }
  let leading = ("alignment", "count", "number").filter(key => key in fields)
  let before = ()
  for key in leading { before.push(fields.remove(key)) }
  let result = it.func()(..before, ..fields, ..positional)
  if name == none { result } else [#result#name]
}

// Gives the content as it looks at `current`, the step that it ends in, and the last step that it needs.
#let reveal(it, current, at: 1) = {
  let kind = kind-of(it)
  if kind == "pause" { return (none, at + 1, at + 1) }
  if kind == "meanwhile" { return (none, 1, 1) }
  if kind == "call" { return ((it.value.call)(current), at, it.value.last) }
  if it.func() == styled {
    let (child, ..rest) = reveal(it.child, current, at: at)
    return (styled(child, it.styles), ..rest)
  }
  let holders = (list.item, enum.item, block, box, align, columns, pad, strong, math.equation, table.cell)
  let inner = if it.has("children") { it.children } else if it.func() in holders and it.at("body", default: none) != none { (it.body,) }
  if inner == none { return (if at > current and it.func() not in ([ ].func(), parbreak, linebreak, $&$.body.func()) { hide(it) } else { it }, at, at) }
  let (parts, last) = ((), at)
  for child in inner {
    let (part, next, needed) = reveal(child, current, at: at)
    (at, last) = (next, calc.max(last, needed))
    parts.push(part)
  }
  (if it.func() == sequence { parts.sum(default: none) } else { rebuild(it, ..parts) }, at, last)
}

#let slide(title, body, accent: blue) = {
  let (.., count) = reveal(body, 1)
  let equations = counter(math.equation)
  for current in range(1, count + 1) {
    set page(header: context {
      set text(0.55em)
      let sections = query(heading.where(level: 1))
      let active = query(heading.where(level: 1).before(here())).at(-1, default: none)
      grid(columns: (1fr,) * sections.len(), ..sections.map(section => link(section.location(),
        text(if active != none and section.location() == active.location() { accent } else { gray }, section.body))))
    }, footer: context {
      let share = slide-number.get().first() / slide-number.final().first()
      set text(0.5em)
      grid(columns: (1fr, auto), gutter: 1em, align: horizon,
        grid(columns: (share * 100%, 1fr), rows: 2pt, fill: (x, _) => (accent, accent.lighten(80%)).at(x), [], []),
        [#slide-number.display("1 / 1", both: true)#if count > 1 { step.display("a") }])
    })
    pagebreak(weak: true)
    step.update(current)
    if current == 1 { slide-number.step(); [#metadata(none)<slide-start>] } else {
      context equations.update(equations.at(query(selector(<slide-start>).before(here())).last().location()))
    }
    heading(level: 2, outlined: current == 1, bookmarked: current == 1, title)
    v(1fr); reveal(body, current).first(); v(2fr)
  }
}

#let deck(accent: eastern, body) = {
  set page(paper: "presentation-16-9", margin: (x: 2em, y: 2.2em))
  set text(22pt)
  show heading: set text(accent)
  let flatten(it) = if it.func() == sequence { it.children.map(flatten).flatten() } else { (it,) }
  let (title, parts) = (none, ())
  for child in flatten(body) + (heading(depth: 3)[],) {
    if child.func() != heading { parts.push(child); continue }
    if title != none { slide(title, parts.join(), accent: accent) } else { parts.join() }
    (title, parts) = (if child.depth == 2 { child.body }, ())
    if child.depth == 1 { page(fill: accent, align(center + horizon, { show heading: set text(white, 1.4em); child })) }
  }
}
