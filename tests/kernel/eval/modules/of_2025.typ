// edition: 2025
#let quotient = calc.quo(-7, 2)
#let names = dictionary(std)
#let slice = (1, 2, 3).slice(0, 1, count: 2)
#let joined = sym.join
