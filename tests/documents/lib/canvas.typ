// A drawing library. Commands are arrays of closures that thread a context through; the canvas
// runs them, takes the bounds of what they give, and places that.

#let add(a, b) = a.zip(b).map(array.sum)
#let times(a, factor) = a.map(x => x * factor)
#let sub(a, b) = add(a, times(b, -1))
#let mix(a, b, t) = add(a, times(sub(b, a), t))
#let polar(angle, radius) = (calc.cos(angle) * radius, calc.sin(angle) * radius)
#let product(a, b) = a.map(row => range(3).map(j => row.enumerate().map(((k, x)) => x * b.at(k).at(j)).sum()))
#let apply(matrix, (x, y)) = matrix.slice(0, 2).map(((a, b, c)) => float(a * x + b * y + c))

#let resolve(ctx, point) = {
  if type(point) == str {
    let (name, ..anchor) = point.split(".")
    (ctx.nodes.at(name))(anchor.at(0, default: "center"))
  } else if type(point) == dictionary {
    let origin = if "to" in point { resolve(ctx, point.to) } else { ctx.previous }
    add(origin, point.rel)
  } else if point == () { ctx.previous }
  else if point.len() == 3 { mix(resolve(ctx, point.first()), resolve(ctx, point.last()), point.at(1) / 100%) }
  else if type(point.first()) == angle { apply(ctx.matrix, polar(..point)) }
  else { apply(ctx.matrix, point.map(x => if type(x) == length { x.to-absolute() / ctx.unit } else { x })) }
}

#let merge(base, changes) = {
  for (key, value) in changes {
    let old = base.at(key, default: auto)
    base.insert(key, if type(old) == dictionary and type(value) == dictionary { merge(old, value) }
      else if value == auto { old } else { value })
  }
  base
}
#let style-of(ctx, changes) = {
  if changes.at("stroke", default: none) != none and type(changes.stroke) != dictionary {
    let given = stroke(changes.stroke)
    changes.stroke = (paint: given.paint, thickness: given.thickness, dash: given.dash)
  }
  merge(ctx.style, changes)
}

#let run(ctx, commands) = {
  let drawn = ()
  for command in commands {
    let result = command(ctx)
    ctx = result.ctx
    drawn += result.at("drawn", default: ())
  }
  (ctx: ctx, drawn: drawn)
}
#let set-style(..changes) = (ctx => { ctx.style = style-of(ctx, changes.named()); (ctx: ctx) },)
#let transform(matrix) = (ctx => { ctx.matrix = product(ctx.matrix, matrix); (ctx: ctx) },)
#let translate(x, y) = transform(((1, 0, x), (0, 1, y), (0, 0, 1)))
#let rotate(angle) = transform(((calc.cos(angle), -calc.sin(angle), 0), (calc.sin(angle), calc.cos(angle), 0), (0, 0, 1)))
#let group(body) = (ctx => {
  let (ctx: inner, drawn) = run(ctx, body)
  (ctx: (..ctx, nodes: inner.nodes), drawn: drawn)
},)

#let arrowhead(from, to, style) = {
  let angle = calc.atan2(..sub(from, to))
  let corners = (-18deg, 18deg).map(turn => add(to, polar(angle + turn, 0.2)))
  (segments: ((to,), ..corners.map(point => (point,))), close: true, style: (..style, fill: style.stroke.paint))
}
#let path(sizes, arguments, close: false) = (ctx => {
  let points = ()
  for point in arguments.pos() { ctx.previous = resolve(ctx, point); points.push(ctx.previous) }
  let style = style-of(ctx, arguments.named())
  let drawn = ((segments: (points.slice(0, 1),) + points.slice(1).chunks(sizes), close: close, style: style),)
  if style.mark { drawn.push(arrowhead(..points.slice(-2), style)) }
  (ctx: ctx, drawn: drawn)
},)
#let line(close: false, ..arguments) = path(1, arguments, close: close)
#let bezier(..arguments) = path(3, arguments)
#let rect((x0, y0), (x1, y1), ..style) = line((x0, y0), (x1, y0), (x1, y1), (x0, y1), close: true, ..style)
#let arc(center, radius, start: 0deg, stop: 360deg, pie: false, ..style) = {
  let count = calc.ceil(calc.abs(stop - start) / 90deg)
  let step = (stop - start) / count
  let handle = 4 / 3 * calc.tan(step / 4) * radius
  let at(angle) = add(center, polar(angle, radius))
  let points = (at(start),) + for index in range(count) {
    let (a, b) = (start + index * step, start + (index + 1) * step)
    (add(at(a), polar(a + 90deg, handle)), add(at(b), polar(b - 90deg, handle)), at(b))
  }
  if pie { points += (center,) * 3 }
  path(3, arguments(..points, ..style), close: pie)
}

#let directions = (center: (0, 0), north: (0, 1), south: (0, -1), east: (1, 0), west: (-1, 0))
#let label(at, body, anchor: "center", name: none, angle: 0deg, padding: 2pt, ..frame) = (ctx => {
  let body = box(inset: padding, ..frame, text(top-edge: "cap-height", bottom-edge: "bounds", body))
  body = std.rotate(-angle, reflow: true, body)
  let half = measure(body).values().map(side => side / ctx.unit / 2)
  let offset(anchor) = anchor.split("-").map(word => directions.at(word)).reduce(add).zip(half).map(array.product)
  let center = sub(resolve(ctx, at), offset(anchor))
  if name != none { ctx.nodes.insert(name, anchor => add(center, offset(anchor))) }
  (ctx: ctx, drawn: ((body: body, segments: (("north-west", "south-east").map(a => add(center, offset(a))),)),))
},)

#let canvas(unit: 1cm, background: none, body) = context layout(region => {
  let unit = if type(unit) == ratio { region.width * unit } else { unit.to-absolute() }
  let style = (stroke: (paint: black, thickness: 0.6pt, dash: none, join: "round"), fill: none, mark: false)
  let start = (unit: unit, style: style, nodes: (:), previous: (0, 0), matrix: ((1, 0, 0), (0, 1, 0), (0, 0, 1)))
  let (drawn, ..) = run(start, body)
  let (xs, ys) = array.zip(..drawn.map(item => item.segments.join()).join())
  let on-page((x, y)) = ((x - calc.min(..xs)) * unit, (calc.max(..ys) - y) * unit)
  let (width, height) = on-page((calc.max(..xs), calc.min(..ys)))
  block(width: width, height: height, fill: background, breakable: false, align(top, for item in drawn {
    let (first, ..rest) = item.segments.map(points => points.map(on-page))
    if "body" in item {
      place(top + left, move(dx: first.at(0).at(0), dy: first.at(0).at(1), item.body))
      continue
    }
    let parts = rest.map(points => (curve.line, none, curve.cubic).at(points.len() - 1)(..points))
    if item.close { parts.push(curve.close(mode: "straight")) }
    place(top + left, float: false, curve(stroke: item.style.stroke, fill: item.style.fill, curve.move(..first), ..parts))
  }))
})

#let ticks(low, high, count: 5) = {
  let rough = (high - low) / count
  let power = calc.pow(10.0, calc.floor(calc.log(rough)))
  let step = (1, 2, 5, 10).map(factor => factor * power).find(step => step >= rough)
  range(calc.ceil(low / step), calc.floor(high / step) + 1).map(index => index * step)
}
#let plot(size: (8, 4), domain: (0, 1), samples: 60, colors: gradient.linear(..color.map.turbo), ..series) = {
  let xs = range(samples + 1).map(index => domain.first() + (domain.last() - domain.first()) * index / samples)
  let values = series.named().values().map(f => xs.map(f))
  let (low, high) = (calc.min, calc.max).map(pick => pick(..values.flatten()))
  let at(x, y) = ((x - xs.first()) / (xs.last() - xs.first()) * size.at(0), (y - low) / (high - low) * size.at(1))
  for x in ticks(..domain) {
    line(at(x, low), at(x, high), stroke: (paint: silver, dash: "dotted"))
    label(at(x, low), $#calc.round(x, digits: 2)$, anchor: "north", padding: 4pt)
  }
  for y in ticks(low, high) {
    line(at(xs.first(), y), (rel: (-0.1, 0)))
    label((), $#calc.round(y, digits: 2)$, anchor: "east")
  }
  rect((0, 0), size)
  for (index, (name, ys)) in series.named().keys().zip(values).enumerate() {
    let paint = colors.sample(100% * (index + 0.5) / values.len()).darken(15%)
    line(..xs.zip(ys).map(point => at(..point)), stroke: paint + 1pt)
    label(add(size, (0.1, -0.4 * index)), text(paint, eval(name, mode: "math")), anchor: "north-west")
  }
}
