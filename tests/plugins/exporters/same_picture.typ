#set page(width: 220pt, height: 300pt, margin: 10pt, fill: rgb("#fffff0"))
#let cell = rect.with(width: 45pt, height: 30pt)
#let dots = tiling(size: (9pt, 9pt), circle(radius: 3pt, fill: teal))

= Shapes & "text" \<b\>
Plain, *strong* and #underline[underlined] text, with $sqrt(x^2 + 1) / 2$.

#text(24pt, fill: gradient.linear(red, blue))[Blend] #text(24pt, stroke: 0.5pt + red)[Edge]

#cell(fill: gradient.linear(..color.map.viridis, angle: 30deg), radius: 6pt)
#stack(
  dir: ltr,
  spacing: 5pt,
  cell(fill: gradient.radial(white, purple, focal-center: (30%, 40%))),
  cell(fill: gradient.conic(red, yellow, blue, angle: 45deg)),
  cell(fill: dots),
  cell(fill: red.transparentize(60%), stroke: (thickness: 3pt, dash: "dashed", cap: "round")),
)
#stack(
  dir: ltr,
  spacing: 5pt,
  rotate(20deg, cell(fill: cmyk(0%, 0%, 0%, 0%), stroke: 2pt + gradient.linear(green, black))),
  box(width: 30pt, height: 30pt, radius: 15pt, clip: true, cell(fill: orange)),
  polygon(fill: navy, fill-rule: "even-odd", (15pt, 0pt), (24pt, 30pt), (0pt, 11pt), (30pt, 11pt), (6pt, 30pt)),
  image(bytes((255, 0, 0, 0, 160, 0, 0, 0, 255, 250, 200, 0)), format: (encoding: "rgb8", width: 2, height: 2), width: 30pt, scaling: "pixelated"),
  image(bytes("<svg xmlns='http://www.w3.org/2000/svg' width='4' height='4'><path d='M0 0L4 2L0 4' fill='maroon'/></svg>"), width: 30pt),
)
