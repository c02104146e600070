// Theorem boxes on figures of their own kind, numbered within headings or within other theorems.

#let numbers = state("theorem-numbers", (counts: (:), latest: ()))

#let environment(group, head, base: heading, depth: 1, look) = (..arguments, body, numbering: "1.1") => {
  let name = arguments.pos().at(0, default: none)
  let number = if numbering != none {
    context {
      let sections = counter(heading).get()
      numbers.update(old => {
        let prefix = if base == heading { (sections + (0,) * depth).slice(0, depth) } else { old.counts.at(base) }
        let last = old.counts.at(group, default: (0,))
        let own = prefix + (if last.slice(0, -1) == prefix { last.last() + 1 } else { 1 },)
        (counts: old.counts + ((group): own), latest: own)
      })
    }
    context std.numbering(numbering, ..numbers.get().latest)
  }
  figure(
    look(head, number, name, body, ..arguments.named()) + [#metadata(head)<theorem-end>],
    kind: "theorem", supplement: head, numbering: numbering, caption: name, outlined: name != none,
  )
}

#let boxed(paint) = (head, number, name, body, ..more) => block(
  width: 100%, inset: 0.8em, fill: paint.lighten(92%), stroke: (left: 2pt + paint), radius: (right: 3pt), ..more,
  [#text(paint.darken(25%), weight: "bold")[#head #number]#if name != none [ (#name)].#h(0.4em)#body],
)
#let plain(head, number, name, body) = block(width: 100%)[_#head#if number != none [ #number]._ #body]

#let qed-shown = state("qed-shown", false)
#let qed-here = [#metadata(none)<qed-here>#qed-shown.update(true)]
#let proof(body) = block(width: 100%, {
  qed-shown.update(false)
  [_Proof._ #body]
  context if not qed-shown.get() [#box(width: 0pt)#h(1fr)#sym.wj#sym.space.nobreak$square$]
})
#let has-qed(it) = it.at("label", default: none) == <qed-here> or it.at("children", default: ()).any(has-qed)

#let number-at(location) = {
  let end = query(selector(<theorem-end>).after(location)).first()
  numbers.at(end.location()).latest
}
#let rules(body) = {
  show figure.where(kind: "theorem"): set block(breakable: true)
  show figure.where(kind: "theorem"): set align(start)
  show figure.where(kind: "theorem"): it => it.body
  show ref: it => {
    let target = it.element
    if target == none or target.func() != figure or target.kind != "theorem" { return it }
    let word = if it.supplement == auto { target.supplement } else { it.supplement }
    link(it.target)[#word~#numbering(target.numbering, ..number-at(target.location()))]
  }
  show math.equation.where(block: true, numbering: none): it => {
    if not has-qed(it.body) { return it }
    math.equation(block: true, numbering: _ => $square$, number-align: bottom, it.body)
    counter(math.equation).update(n => n - 1)
  }
  show outline.entry: it => {
    if it.element.func() != figure { return it }
    let at = it.element.location()
    link(at, it.indented([#it.element.supplement #numbering("1.1", ..number-at(at))], it.inner()))
  }
  body
}
