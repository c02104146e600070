#let greet(name) = "Hello, " + name
#let escape() = read("../../../../../prelude.typ")
