--- default-sizes ---
#context test(measure(rect()), (width: 45pt, height: 30pt))
#context test(measure(circle()), (width: 30pt, height: 30pt))
#context test(measure(square(width: 8pt)), (width: 8pt, height: 8pt))

--- shapes-grow-around-their-content ---
#let body = box(width: 20pt, height: 10pt)
#context test(measure(rect(body)), (width: 30pt, height: 20pt))
#context test(measure(square(body)), (width: 30pt, height: 30pt))
#context near(measure(circle(inset: 0pt, body)).width, 20 * calc.sqrt(2))

--- radius-excludes-width ---
#circle(radius: 1pt, width: 2pt) // error: cannot be given together with `radius`

--- line-by-angle ---
#line(start: (5pt, 0pt), length: 10pt, angle: 90deg)
--- same as ---
#line(start: (5pt, 0pt), end: (5pt, 10pt))

--- relative-components ---
#curve(curve.move((5pt, 5pt)), curve.line((10pt, 0pt), relative: true), curve.line((0pt, 10pt), relative: true), curve.close(mode: "straight"))
--- same as ---
#curve(curve.move((5pt, 5pt)), curve.line((15pt, 5pt)), curve.line((15pt, 15pt)), curve.close(mode: "straight"))

--- automatic-control-points-mirror ---
#curve(curve.cubic(none, (5pt, 10pt), (10pt, 10pt)), curve.cubic(auto, none, (20pt, 0pt)))
--- same as ---
#curve(curve.cubic((0pt, 0pt), (5pt, 10pt), (10pt, 10pt)), curve.cubic((15pt, 10pt), (20pt, 0pt), (20pt, 0pt)))

--- curves-are-measured-without-their-control-points ---
#context near(measure(curve(curve.quad((10pt, 20pt), (20pt, 0pt)))).height, 10pt)

--- regular-polygons-touch-the-edges ---
#context near(measure(polygon.regular(size: 20pt, vertices: 4)).width, 10 * calc.sqrt(2))

--- path-is-deprecated ---
#path((0pt, 0pt), ((5pt, 5pt), (1pt, 0pt))) // warning: use `curve` instead

--- infinite-shape ---
#line(length: float.inf * 1pt) // error: infinitely large

--- in-2025-sides-with-one-dash-are-one-line ---
// edition: 2025
#let dashed(thickness) = (thickness: thickness, dash: "dashed")
#rect(stroke: (left: dashed(3pt), top: dashed(1pt)))
--- same as ---
#let dashed(thickness) = (thickness: thickness, dash: "dashed")
#rect(stroke: (left: dashed(3pt), top: dashed(3pt)))

--- a-negative-size-mirrors ---
#move(dx: 40pt, rect(width: -40pt, height: 20pt, radius: 5pt, fill: red))
--- same as ---
#box(width: 40pt, scale(x: -100%, rect(width: 40pt, height: 20pt, radius: 5pt, fill: red)))
