--- set-show-and-where ---
#let tip = quoin.element("tip", required: ("body",), fields: (mark: "A"), view: it => [#it.mark: #it.body])
#tip[one]
#set tip(mark: "B")
#tip[two]
#show tip.where(mark: "C"): it => [(#it)]
#tip(mark: "C")[three]
// text: A: one B: two (C: three)

--- reflection ---
#let tip = quoin.element("tip", required: ("body",), fields: (mark: "A"), view: it => none)
#test(repr(tip(mark: "B")[x]), "tip(mark: \"B\", body: [x])")
#test(tip[x].func(), tip)
#context test(tip.mark, "A")

--- queries-counters-and-references ---
#let tip = quoin.element("tip", required: ("body",), view: it => [#counter(it.func()).display(). #it.body])
#tip[a] #tip[b] <b> @b
#context test(query(tip).map(it => it.body), ([a], [b]))
// text: 1. a 2. b tip 2

--- supplement-and-numbering-fields-shape-references ---
#let rule = quoin.element("rule", fields: (supplement: [Rule], numbering: "I"), view: it => none)
#rule() #rule(numbering: none) #rule() <last> @last
// text: Rule II

--- outline ---
#let task = quoin.element("task", required: ("title",), view: it => none)
#show outline.entry: it => [#it.prefix() #it.body()]
#outline(title: none, target: task)
#task[Plan]
// text: 1 Plan

--- namesakes-stay-apart ---
#let first = quoin.element("tip", view: it => [1])
#let second = quoin.element("tip", view: it => [2])
#show first: [one]
#first() #second()
// text: one 2

--- types-are-checked-in-set-rules ---
#let tip = quoin.element("tip", fields: (level: 1), types: (level: (int, none)), view: it => none)
#tip(level: none)
#set tip(level: "high") // error: expected integer or none, found string

--- a-default-must-fit-its-types ---
#quoin.element("tip", fields: (level: 1), types: (level: str), view: it => none) // error: the default of `level`

--- fields-need-their-own-names ---
#quoin.element("tip", required: ("a",), fields: (a: 1), view: it => none) // error: declared twice

--- an-outline-shows-the-supplement ---
#let claim = quoin.element("claim", fields: (title: [T], supplement: [Claim]), view: it => none)
#show outline.entry: it => it.prefix()
#outline(target: claim, title: none)
#claim()
--- same as ---
Claim~1
