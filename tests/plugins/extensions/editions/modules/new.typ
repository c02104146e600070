// edition: current
#let braces = [{a}]
