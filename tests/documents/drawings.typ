// Diagrams and plots, drawn by a library on `measure`, `place` and `curve`.
#import "lib/canvas.typ" as draw: canvas
#set page(width: 14cm, height: 20cm, margin: 1.2cm)
#set text(9pt)
#show figure.caption: set text(0.9em)

= Drawings
#figure(caption: [Three functions.], canvas(draw.plot(
  domain: (-0.5, 2 * calc.pi), ..(
    "sin x": calc.sin, "e^(-x/3) cos 3x": x => calc.exp(-x / 3) * calc.cos(3 * x), "x^2/20": x => x * x / 20,
  ),
))) <plot>

#figure(caption: [The states of a job.], canvas({
  import draw: *
  let node = label.with(stroke: 0.6pt, radius: 4pt, padding: (x: 6pt, y: 4pt), fill: aqua.lighten(60%))
  for (index, name) in ("waiting", "running", "done").enumerate() { node((3.2 * index, 0), upper(name.first()) + name.slice(1), name: name) }
  node((rel: (0, -1.4), to: "running"), align(center)[Failed \ $n < n_max$], name: "failed", fill: red.transparentize(70%))
  set-style(mark: true, stroke: (paint: navy))
  for (from, to) in ("waiting", "running", "done").windows(2) {
    line(from + ".east", to + ".west")
    label((from, 50%, to), emph(to.slice(0, 3)), anchor: "south")
  }
  line("running.south", "failed.north", stroke: (dash: "dashed"))
  bezier("failed.west", (rel: (-1.5, 0)), (rel: (0, -1), to: "waiting"), "waiting.south")
}))

#let shares = json("data/shares.json")
#grid(columns: (1fr, 1fr), align: center + horizon,
  canvas(unit: 30%, {
    let (total, angle) = (shares.values().sum(), 90deg)
    for ((name, share), paint) in shares.pairs().zip(gradient.linear(..color.map.viridis).samples(..range(5).map(index => index * 25%))) {
      let sweep = -360deg * share / total
      draw.arc((0, 0), 1, start: angle, stop: angle + sweep, pie: true, fill: paint, stroke: white)
      draw.label((angle + sweep / 2, 1.35), align(center)[#name \ #repr(calc.round(share / total, digits: 3) * 100%)])
      angle += sweep
    }
  }),
  canvas(unit: 1.2em, background: luma(248), {
    import draw: *
    let branch(depth) = group({
      set-style(stroke: (thickness: depth * 0.3pt, paint: color.mix((olive, depth), (lime, 6 - depth), space: oklch)))
      line((0, 0), (0, depth * 0.55))
      translate(0, depth * 0.55)
      if depth > 1 { for turn in (-24deg, 31deg) { group(rotate(turn) + branch(depth - 1)) } }
    })
    branch(6)
  }),
)

#figure(caption: [Bars, after @plot.], canvas({
  import draw: *
  let stripes = tiling(size: (4pt, 4pt), std.line(start: (0%, 100%), end: (100%, 0%), stroke: 0.4pt))
  for (index, (name, share)) in shares.pairs().sorted(key: ((_, share)) => -share).enumerate() {
    rect((index, 0), (index + 0.7, share / 15), fill: if calc.even(index) { stripes } else { gradient.linear(teal, white, angle: 90deg) })
    label((index + 0.35, 0), name, angle: 45deg, anchor: "north-east")
  }
  line((-0.2, 0), (0mm, 0), (5.4, 0), mark: true)
  arc((7, 1), 0.8, fill: gradient.radial(white, orange, center: (35%, 35%)))
}))

In a line of text, a sparkline #box(baseline: 15%, canvas(unit: 2pt, draw.line(..(1, 3, 2, 5, 1, 4).enumerate()))) stays small.
// shows: Figure 3: Bars, after Figure 1.
// shows: 41.5%
