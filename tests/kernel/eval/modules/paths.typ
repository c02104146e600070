#let here = path("tools.typ")
#let load(file) = read(file)
