// Each snippet is in the edition of 2022, and its twin in today's.

--- globals ---
// edition: 2022
#test((min(3, 1), max(3, 1), abs(-2), mod(7, 4), even(2), odd(2)), (1, 3, 2, 3, true, false))
#test((roman(14), letter(3)), ("xiv", "c"))

--- renamed-parameters ---
// edition: 2022
#set page(margins: 20pt)
#set text(family: "DejaVu Sans Mono")
#set list(label: [>])
- a
#enum(label: "(a)")[b]
#enum(label: n => [#n:])[c]
#enum(label: [x])[d]
#line(to: (9pt, 9pt))
--- same as ---
#set page(margin: 20pt)
#set text(font: "DejaVu Sans Mono")
#set list(marker: [>])
- a
#enum(numbering: "(a)")[b]
#enum(numbering: n => [#n:])[c]
#enum(numbering: _ => [x])[d]
#line(end: (9pt, 9pt))

--- underlined-headings ---
// edition: 2022
#set heading(underline: true)
= A
#heading(underline: false)[B]
--- same as ---
#[#show heading: underline
= A]
= B

--- shapes-stand-in-the-line ---
// edition: 2022
#set circle(fill: red)
#let tile = rect.with(width: 5pt, height: 5pt)
a #circle(radius: 2pt) #tile() b
--- same as ---
a #box(circle(radius: 2pt, fill: red)) #box(rect(width: 5pt, height: 5pt)) b

--- a-reference-by-name ---
// edition: 2022
#set heading(numbering: "1")
= A <a>
#ref("a")
// text: 1 A Section 1

--- a-list-has-items-and-a-label ---
// edition: 2022
#set list(label: [>])
#show it: list as it.items.join(it.label)
- a
- b
// text: a>b

--- a-rule-is-blocked-for-its-own-output ---
// edition: 2022
#show it: strong as [(*new* #emph(strong[more]) {it.body})]
*a *
// text: (new more a )

--- a-rule-reaches-nested-elements ---
// edition: 2022
#show it: list as list(..it.items.map(item => [! #item]))
- a
  - b
--- same as ---
- ! a
  - ! b

--- a-text-rule-binds-a-string ---
// edition: 2022
#show digits: regex("\d+") as roman(int(digits) + digits.len())
#show "a" as "aa"
10 a
// text: xii aa

--- locate-by-kind-and-by-label ---
// edition: 2022
#locate(figure, all => for one in all [{one.caption} {one.page} {one.x.pt()} ])
#locate("dot", all => all.len())
#pagebreak()
#figure([], caption: [Bird]) #square(height: 2pt) <dot> #square(height: 2pt) <dot>
// text: Bird 2 10 2 Figure 1: Bird

--- locate-counts-before-and-after ---
// edition: 2022
#show it: heading as locate(heading, (all, before, after) => block[{before + 1}/{after} {it.body}])
= A
= B
// text: 1/1 A 2/0 B

--- locate-that-never-settles ---
// edition: 2022
#locate(heading, all => all(0).page * pagebreak()) // error: still changing
= A
