// Code listings, rebuilt line by line as a grid, with settings that are kept in a state.

#let defaults = (zebra: luma(245), offset: 0, range: none, marks: (), notes: (:), languages: (:), numbers: true)
#let settings = state("listing-settings", defaults)
#let configure(..changes) = settings.update(old => old + changes.named())
#let once(..changes, body) = context {
  let old = settings.get()
  settings.update(now => now + changes.named())
  body
  settings.update(now => now + changes.named().keys().map(key => (key, defaults.at(key))).to-dict())
}

#let pieces(it) = {
  if it.has("children") { it.children.map(pieces).flatten() }
  else if it.has("child") { pieces(it.child).map(piece => (..piece, body: it.func()(piece.body, it.styles))) }
  else if it.has("body") { pieces(it.body).map(piece => (..piece, body: it.func()(piece.body))) }
  else { it.text.clusters().map(cluster => (text: cluster, body: text(cluster))) }
}
#let with-marks(line, marks) = {
  let parts = pieces(line.body)
  let plain(from, to) = parts.slice(from, to).map(piece => piece.body).join()
  let done = 0
  for (start, end, fill) in marks.sorted(key: mark => mark.start) {
    plain(done, start)
    box(fill: fill.lighten(75%), stroke: 0.4pt + fill, outset: (y: 0.25em), radius: 2pt, plain(start, end))
    done = end
  }
  plain(done, none)
}
#let hanging(line, body) = context {
  let indent = measure(line.text.find(regex("^ *")) + " ").width
  pad(left: indent, h(-indent) + body)
}

#let listings(body) = {
  show raw.where(block: false): box.with(fill: luma(238), inset: (x: 2pt), outset: (y: 2pt), radius: 1.5pt)
  show figure.where(kind: raw): set block(breakable: true)
  show figure.where(kind: raw): set figure.caption(position: top)
  show ref: it => if it.element != none and it.element.func() == figure and it.element.kind == "line" {
    link(it.target, it.element.supplement)
  } else { it }
  show figure.where(kind: "line"): none
  show raw.where(block: true): it => context {
    let (zebra, offset, range: shown, marks, notes, languages, numbers) = settings.get()
    let (first, last) = if shown == none { (1, it.lines.len()) } else { shown }
    let rows = for line in it.lines.slice(first - 1, last) {
      let own = marks.filter(mark => mark.line == line.number)
      let body = if own == () { line } else { raw.line(line.number, line.count, line.text, with-marks(line, own)) }
      let name = notes.at(str(line.number), default: none)
      if name != none { body += [#box[#figure(kind: "line", supplement: [line #(line.number + offset)], none)#name]#h(1fr)◂] }
      if numbers { (text(gray, str(line.number + offset)),) }
      (hanging(line, body),)
    }
    let (name, color) = languages.at(if it.lang == none { "" } else { it.lang }, default: (name: none, color: none))
    block(stroke: 0.6pt + luma(200), radius: 4pt, clip: true, width: 100%, {
      if name != none { place(top + right, dx: -2pt, dy: 2pt, box(fill: color.lighten(80%), stroke: 0.5pt + color, inset: 2.5pt, radius: 2pt, name)) }
      grid(columns: if numbers { (auto, 1fr) } else { 1fr }, inset: (x: 0.5em, y: 0.32em),
        align: (x, _) => if numbers and x == 0 { right } else { left },
        fill: (_, y) => if calc.odd(y) { zebra }, ..rows)
    })
  }
  body
}

// Shows markup beside what it gives.
#let demonstrate(source, ..scope) = grid(columns: (1fr, 1fr), gutter: 1em,
  once(numbers: false, raw(source.text, block: true)),
  rect(width: 100%, stroke: (dash: "dotted"), eval(source.text, mode: "markup", scope: scope.named())))
