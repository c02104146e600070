#let half(x) = x / 2
#let smallest = min(4, 2)
From {"afar"}.
