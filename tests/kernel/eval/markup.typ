--- labels-skip-spaces ---
#test([*a* <x>].children.first().label, <x>)

--- a-label-needs-content ---
#[<x>] // warning: follows nothing

--- only-the-last-label-counts ---
#metadata(1) <a> <b> // warning: several labels
#context test((query(<a>).len(), query(<b>).len()), (0, 1))

--- markdown-emphasis ---
**bold // warning: no text between

--- values-in-markup ---
#1 #(-2.5) #"three" #none #sym.alpha
// text: 1 −2.5 three α

--- a-rule-needs-a-block ---
#(set text(red)) // error: directly in a code or content block

--- math-shows-what-is-no-function ---
#let f = [f]
#let name = [g]
#test($name(x, y)$.body.children.last().func(), math.lr)

--- space-after-a-statement-only-ends-it ---
#test([a#let x = 1
b].children, ([a], [], [b]))
#test([a#let x = 1; b].children, ([a], [], [ ], [b]))
#test([#set text(red) ].child, [])
