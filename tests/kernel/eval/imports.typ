--- module-by-its-file-name ---
#import "modules/tools.typ"
#test(tools.scale(2), 6)

--- items-paths-and-renaming ---
#import "modules/more.typ" as all: double as twice, tools.unit
#test((twice(unit), all.double(1)), (6, 2))

--- wildcards-pass-through-modules ---
#import "modules/more.typ": *
#let apply(x) = scale(double(x))
#test(apply(1), 6)

--- a-wildcard-hides-earlier-names-only ---
#let unit = 1
#import "modules/tools.typ": *
#test(unit, 3)
#let unit = 2
#test(unit, 2)

--- an-imported-variable-can-change ---
#import "modules/tools.typ": *
#stock.push(2)
#test(stock, (1, 2))
#import "modules/tools.typ"
#test(tools.stock, (1,))

--- include ---
#include "modules/tools.typ"
// text: From tools.

--- from-a-function-and-a-type ---
#import enum: item
#import str: from-unicode
#test((item, from-unicode(65)), (enum.item, "A"))

--- cycle ---
#import "modules/ring.typ" // error: cyclic

--- missing-item ---
#import "modules/tools.typ": scael // error: did you mean `scale`?

--- missing-file ---
#import "nowhere.typ" // error: does not exist

--- outside-the-root ---
#include "../../../README.md" // error: leads out of the project's root

--- package ---
#import "@test/greeter:1.0.0"
#test(greeter.greet("you"), "Hello, you")

--- a-package-cannot-leave-its-folder ---
#import "@test/greeter:1.0.0": escape
#escape() // error: leads out of the package

--- package-for-a-later-language ---
#import "@test/late:1.0.0" // error: needs Typst 9.0

--- malformed-package-name ---
#import "@test/greeter:1.0" // error: three numbers

--- a-path-in-a-variable-gives-no-name ---
#let path = "modules/tools.typ"
#import path // error: name it with `as`
