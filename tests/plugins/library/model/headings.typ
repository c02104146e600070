--- numbers-and-references ---
#set heading(numbering: "1.a)")
= One
== Two <two>
See @two and @two[Part].
// text: 1) One 1.a) Two See Section 1.a and Part 1.a.

--- level-from-offset ---
#set heading(offset: 2)
== A
#context test(query(heading).first().level, 4)

--- later-lines-hang ---
#set heading(numbering: "1.")
= A \ #box[#metadata(none) <second>]
#context near(locate(<second>).position().x, 10pt + measure(text(14pt, weight: "bold")[1.#h(0.3em)]).width)

--- words-follow-the-language ---
#set heading(numbering: "1")
#set text(lang: "de")
= A <a>
@a
// text: 1 A Abschnitt 1

--- reference-needs-a-number ---
= A <a>
@a // error: not numbered

--- reference-to-a-page ---
#set page(numbering: "i")
#pagebreak()
Here <here> is #ref(<here>, form: "page").
// text: i Here is page ii. ii

--- title-from-the-document ---
#set document(title: [Tides])
#title()
// text: Tides

--- title-needs-text ---
#title() // error: no title

--- outline-lists-up-to-its-depth ---
#set heading(numbering: "1.1")
#set outline.entry(fill: none)
#outline(depth: 1)
#show heading: none
#pagebreak()
= A
== B
#heading(outlined: false)[C]
// text: Contents 1 A ⁠2

--- outline-entries-have-parts ---
#show outline.entry: it => [#it.prefix() / #it.body() / #it.page()]
#outline(title: none, target: figure)
#show figure: none
#figure([x], caption: [Map])
// text: Figure 1 / Map / 1

--- outline-lines-texts-up ---
#show heading: none
#outline(title: none)
#heading(numbering: "1")[#box[#metadata(none) <text>]A]
#heading(numbering: "(((1)))")[#box[#metadata(none) <text>]B]
#context {
  let (first, second) = query(<text>).map(it => it.location().position().x)
  near(first, second)
}
