#let unit = 3
#let scale(x) = unit * x
#let stock = (1,)
From tools.
