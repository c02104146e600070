--- a-file-of-2025-keeps-its-meanings ---
#import "modules/of_2025.typ" as old
#test((old.quotient, old.slice, str(old.joined)), (-3, (1,), "⨝"))
#test(("divider" in old.names, "pattern" in old.names), (false, true))

--- withdrawn-names-are-not-listed ---
#test(("divider" in dictionary(std), "pattern" in dictionary(std)), (true, false))

--- names-behind-features-work-but-are-not-listed ---
#test(("html" in dictionary(std), "html" in std, "target" in std), (false, false, false))
#test(type(html.div), function)

--- withdrawn-names-name-their-replacement ---
#let _ = pattern // warning: `tiling`
#let _ = json.decode("1") // warning: deprecated
#let _ = sym.plus.circle // warning: plus.o
#let _ = sym.join // warning: bowtie

--- a-path-is-resolved-where-it-is-made ---
#import "modules/paths.typ": here, load
#test(type(here), path)
#test(read(here), read("modules/tools.typ"))
#test(load(path("habits.typ")), read("habits.typ"))
#import here as tools
#test(type(tools), module)

--- path-with-points-is-the-old-element ---
#test(type(path((0pt, 0pt), (1pt, 1pt))), content) // warning: use `curve`

--- a-backslash-in-a-path ---
#test(read("modules\\tools.typ"), read("modules/tools.typ")) // warning: backslash

--- new-methods ---
#test((a: 1, b: 2).filter(value => value > 1).map(value => 2 * value), (b: 4))
#test(arguments(1, size: 2).map(value => value + 1).size, 3)
#test((range(1, 3, inclusive: true), int("ff", base: 16), int.max + int.min), ((1, 2, 3), 255, -1))
#near(calc.erf(1) + calc.asinh(0) + calc.acosh(1) + calc.atanh(0), 0.8427)

--- a-slice-has-one-bound ---
#(1, 2).slice(0, 1, count: 1) // error: not both

--- an-unclear-language-tag ---
```c++ x``` // warning: all of `c++`

--- a-counter-is-displayed-elsewhere ---
#heading(numbering: "I")[A] <first>
#context test(counter(heading).display(at: <first>), "I")

--- a-divider-is-a-line ---
#context test(measure(block(width: 50pt, divider())).width, 50pt)
#context test(divider().func(), divider)

--- rows-of-a-call-pass-over-named-arguments ---
#let shape(..all) = [#metadata(all.pos().map(array.len))]
#test($shape(1, a: b, 2; 3, 4, c: d)$.body.value, (2, 2))

--- what-is-no-function-keeps-its-punctuation ---
$pi(a; #"b";, c)$
--- same as ---
$pi/**/(a; #"b";, c)$

--- papers-with-accents ---
#set page("fr-jésus")
#context test((page.width, page.height), (560mm, 760mm))
