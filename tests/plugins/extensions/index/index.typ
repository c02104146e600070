--- entries-are-sorted-merged-and-ranged ---
#set text(lang: "de")
#let entry = quoin.index.entry
#entry("zinc")#entry("zinc")1 #pagebreak()
#entry("Äther")2 #pagebreak()
#entry("Äther")#entry("Blei")3 #pagebreak()
#entry("Äther")4 #pagebreak()
#entry("zinc")#entry("zinc", "alloys")#entry("Argon")5
#quoin.index()
// text: 1 2 3 4 5 Argon, 5 Äther, 2–4 Blei, 3 zinc, 1, 5 alloys, 5

--- the-order-follows-the-language ---
#set text(lang: "sv")
#for term in ("Äpple", "Zink", "apa", "B12", "B2") { quoin.index.entry(term) }
#quoin.index()
// text: apa, 1 B2, 1 B12, 1 Zink, 1 Äpple, 1

--- sort-keys ---
#quoin.index.entry("c")
#quoin.index.entry("10", sort: "ten")
#quoin.index.entry("c", "z", sort: "a")
#quoin.index.entry("c", "b")
#quoin.index.entry("y", "x", sort: ("a", "x"))
#quoin.index()
// text: y x, 1 c, 1 z, 1 b, 1 10, 1

--- cross-references ---
#quoin.index.entry("tin", see: "metals")
#quoin.index.entry("zinc", see: "tin")
#quoin.index.entry("zinc")
#quoin.index()
#quoin.index(see: [v.], see-also: [cf.])
// text: tin, see metals zinc, 1, see also tin tin, v. metals zinc, 1, cf. tin

--- ranges-follow-the-printed-numbers ---
#set page(numbering: "i", footer: none)
#quoin.index.entry("a")x #pagebreak() #quoin.index.entry("a")x
#set page(numbering: "- 1 -")
#counter(page).update(1)
#quoin.index.entry("a")x
#quoin.index()
// text: x x x a, i–ii, 1

--- show-rules-restyle-it ---
#show quoin.index.group: it => [(#it.letter)]
#show quoin.index.page.where(main: true): it => [#it.body!]
#show quoin.index.item.where(level: 2): it => [#it.term: #it.pages.len()]
#quoin.index.entry("Éclair")#quoin.index.entry("egg", "raw")x #pagebreak()
#quoin.index.entry("Éclair", main: true)#quoin.index.entry("fig")x
#quoin.index()
// text: x x (E) Éclair, 1, 2! egg raw: 1 (F) fig, 2

--- pages-are-links ---
#set text(top-edge: 8pt)
#quoin.index.entry("a") <a>
#quoin.index()
--- same as ---
#set text(top-edge: 8pt)
#metadata(none) <a>
a, #link(<a>)[1]

--- an-outline-does-not-repeat-an-entry ---
#show outline.entry: it => it.body()
#outline(title: none)
#pagebreak()
= A#quoin.index.entry("a")
#quoin.index()
// text: A A a, 2

--- an-entry-needs-text ---
#quoin.index.entry("") // error: needs text

--- too-many-sort-keys ---
#quoin.index.entry("a", sort: ("a", "b")) // error: 2 keys

--- three-levels ---
#quoin.index.entry("a", "b", "d")#quoin.index.entry("a", "b", "c")#quoin.index.entry("a", "e")
#show quoin.index.item: it => [#it.level#it.term]
#quoin.index()
// text: 1a 2b 3c 3d 2e

--- a-term-is-repeated-after-a-break ---
#set page(height: 72pt)
#for leaf in ("c", "d", "e") { quoin.index.entry("a", "b", leaf) }
#quoin.index()
// text: a b c, 1 d, 1 a (continued) b (continued) e, 1

--- formulas-differ-and-apostrophes-do-not ---
#let entry = quoin.index.entry
#entry($x^2$)#entry($x_2$)#entry($x^2$)#entry([it's])#entry("it’s")
#show quoin.index.item: [item]
#quoin.index()
// text: item item item
