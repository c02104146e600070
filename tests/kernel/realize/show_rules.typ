--- inner-rules-come-first ---
#show strong: it => [(#it)]
#show strong: it => [<#it>]
*a*
// text: <(a)>

--- a-rule-skips-its-own-output ---
#show emph: it => [#it!]
_a_
// text: a!

--- a-rule-that-makes-new-matches-ends ---
#show emph: it => emph(it.body) // error: deeper than the limit
_a_

--- where-sees-synthesized-and-styled-fields ---
#set heading(offset: 1)
#show heading.where(level: 2): [second]
= A
// text: second

--- by-label ---
#show <secret>: [hidden]
#[word] <secret>
// text: hidden

--- show-set-overrides-the-default ---
#show heading: set text(10pt, weight: "regular")
= A
--- same as ---
#block[A]

--- everything ---
#show: body => [before #body after]
middle
// text: before middle after

--- conditional-set ---
#set text(20pt) if false
#context test(text.size, 10pt)

--- sizes-fold ---
#set text(2em)
#set text(1em + 1pt)
#context test(text.size, 21pt)

--- text-across-elements ---
#show "one two": [both]
#[one] two three
// text: both three

--- text-does-not-cross-styles ---
#show "ab": [no]
a#text(red)[b]
// text: ab

--- text-rules-do-not-feed-themselves ---
#show "a": [aa]
#show regex("\d+"): it => [#it.text.len()]
a 2024
// text: aa 4

--- many-matches-in-one-run ---
#show "x": none
#("x" * 2000)y
// text: y

--- page-rules-stay-outside-containers ---
#box[#set page(width: 1cm);a] // error: inside a container

--- a-page-rule-starts-a-page ---
A
#[#set page(fill: red);B]
C
// pages: 3

--- spaces-collapse ---
a #[ ] #metadata(1) b #h(0pt, weak: true) c
--- same as ---
a #metadata(1)b#h(0pt, weak: true)c

--- inline-content-in-a-box-is-no-paragraph ---
#show par: block[par]
#block[a]
#block[b #parbreak()]
// text: a par
