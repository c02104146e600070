// Each snippet is in an earlier edition, and its twin in today's.

--- code-and-content-blocks-in-markup ---
// edition: 2022
Sum: {let a = 2; a + 3} [*in* brackets] \{ # 5
--- same as ---
Sum: 5 *in* brackets \{ \# 5

--- a-name-ends-at-a-dot ---
// edition: 2022
#let x = "end"
#x.len #upper(x).len
// text: end.len END.len

--- enumerations-start-with-a-dot ---
// edition: 2022
. one
. two

+ three
--- same as ---
+ one
+ two

\+ three

--- a-justified-line-break ---
// edition: 2022
a b \+ c
--- same as ---
a b #linebreak(justify: true) c

--- raw-text-between-two-backticks ---
// edition: 2022
``a`b``
--- same as ---
#raw("a`b")

--- equations ---
// edition: 2022
#let n = 4
$ x^2 $ and #math("y/2") and $[a] + #n$
$[ #sum(k=1, n) k #integral(0) |x|]$
--- same as ---
$x^2$ and $y/2$ and $[a] + #4$
$ sum_(k=1)^n k integral_0 |x| $

--- context-is-a-name ---
// edition: 2022
#let context = 3
#context
// text: 3

--- wrap-takes-the-rest-of-its-block ---
// edition: 2022
[a #wrap rest in [(#rest)]; b] c { wrap it in upper(it); [d] }
// text: a ( b) c D

--- imports ---
// edition: 2022
#import half, smallest, from "modules/old"
#import * from "modules/new.typ"
#half(smallest) #braces #include "modules/old.typ"
// text: 1 {a} From afar.

--- loops-of-2022 ---
// edition: 2022
#for i, x in ("a", "b") [#i#x ] #for x in (p: 1) [#x] #for k, x in (q: 2) [#k#x]
// text: 0a 1b 1 q2

--- loops-of-2023 ---
// edition: 2023
#let pairs(..args) = for name, value in args { ((name, value),) }
#let values(..args) = for value in args { (value,) }
#test(pairs(1, b: 2), ((none, 1), ("b", 2)))
#test(values(1, b: 2), (1, 2))
#test(for value in (a: 1, b: 2) { (value,) }, (1, 2))
#test(for index, value in ("x",) { (index, value) }, (0, "x"))
#test(type(1), "integer")

--- calling-a-collection-indexes-it ---
// edition: 2022
{
  let rows = ((1, 2), (name: "x"))
  rows(0)(1) += 5
  rows(1)("more") = 1
  test(rows, ((1, 7), (name: "x", more: 1)))
  test(((..args) => args.positional()(1))(8, 9), 9)
}

--- an-index-out-of-bounds ---
// edition: 2022
{(1, 2)(2)} // error: out of bounds

--- a-show-rule-of-today-is-explained ---
// edition: 2022
#show heading: emph // error: show name: pattern as body
