// Notation for physics, made by taking formulas apart.

#let sequence = $a b$.body.func()
#let items(it) = if it.func() == sequence { it.children.filter(child => child != [ ]) } else { (it,) }
#let is-list(it) = type(it) == content and it.func() == math.lr and it.body.children.first().text == "["
#let list-items(it) = it.body.children.slice(1, -1).filter(child => child != [ ]).split($,$.body).map(array.join)

#let add-orders(orders) = {
  let (number, names) = (0, ())
  for order in orders {
    if order.has("text") and order.text.match(regex("^\d+$")) != none { number += int(order.text) } else { names.push(order) }
  }
  (names + if number > 0 { ([#number],) } else { () }).join($+$)
}
#let derivative(d, f, ..rest, style: "vertical") = {
  let variables = rest.pos()
  let orders = if is-list(variables.last()) { list-items(variables.pop()) } else { () }
  orders += ([1],) * (variables.len() - orders.len())
  let raised(base, order) = if order == [1] { base } else { math.attach(base, tr: order) }
  let below = variables.zip(orders).map(((variable, order)) => $#d#raised(variable, order)$).join(h(0.1em))
  math.frac($#raised(d, add-orders(orders))#f$, below, style: style)
}
#let dv = derivative.with($upright(d)$)
#let pdv = derivative.with($partial$)

#let vb(a) = math.bold(math.italic(a))
#let vu(a) = math.accent(vb(a), math.hat)
#let grad = $bold(nabla)$
#let curl = $grad times$
#let hbar = (sym.wj, move(dy: -0.08em, strike(offset: -0.55em, extent: -0.05em, sym.planck)), sym.wj).join()
#let ket(a) = $lr(bar.v #a chevron.r)$
#let bra(a) = $lr(chevron.l #a bar.v)$
#let braket(..parts) = math.lr($chevron.l #parts.pos().join(math.mid(sym.bar.v)) chevron.r$)
#let evaluated(body) = $lr(zws #body|)$
#let Set(element, condition) = $lr({ element mid(|) condition })$
#let Res = math.op("Res", limits: true)

#let dmat(fill: none, ..entries) = {
  let size = entries.pos().len()
  math.mat(..entries.named(), ..entries.pos().enumerate().map(((row, entry)) => range(size).map(column => if row == column { entry } else { fill })))
}
#let jacobian(..lists) = {
  let (functions, variables) = lists.pos()
  math.mat(gap: 0.5em, ..functions.map(f => variables.map(x => math.display(pdv(f, x)))))
}
#let tensor(base, ..indices) = {
  let (upper, lower) = ((), ())
  for index in indices.pos() {
    let (sign, ..rest) = items(index)
    let (shown, hidden) = (rest.join(), hide(rest.join()))
    upper.push(if sign == $+$.body { shown } else { hidden })
    lower.push(if sign == $+$.body { hidden } else { shown })
  }
  math.attach(math.scripts(base), tr: upper.join(), br: lower.join())
}
#let isotope(element, a: none, z: none) = math.attach(math.upright(element), tl: a, bl: z)

#let reaction(source) = source.split().map(word => {
  if word == "->" { $stretch(->, size: #2em)$ } else if word == "<=>" { $harpoons.rtlb$ } else if word == "+" { $+$ } else {
    let (count, formula, charge) = word.match(regex("^(\d*)(.*?)(?:\^(\d*[+-]))?$")).captures
    let atoms = formula.matches(regex("([A-Z][a-z]?|[()])(\d*)")).map(m => {
      let (name, number) = m.captures
      math.attach(math.upright(name), b: if number != "" { number })
    })
    if count != "" { $count thin$ }
    math.attach(atoms.join(), tr: if charge != none { charge.replace("-", "−") })
  }
}).join()

// Sets a superscript T as the sign of transposition, and a plus as a dagger.
#let superscripts(body) = {
  show math.attach: it => {
    let (base, ..scripts) = it.fields()
    let top = scripts.at("t", default: none)
    if top not in ($T$.body, $+$.body) or base in ($e$.body, $integral$.body, $sum$.body) { return it }
    math.attach(base, ..scripts, t: if top == $T$.body { sym.top } else { sym.dagger })
  }
  body
}
#let marked(body, paint, note) = context {
  let size = measure($body$)
  box(fill: paint.transparentize(85%), outset: (y: 3pt), inset: (x: 1pt), radius: 2pt, $display(body)$)
  place(dx: -size.width, dy: 1.6em, box(width: size.width, align(center, text(paint, 7pt, note))))
}
