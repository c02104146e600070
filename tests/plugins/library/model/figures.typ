--- kinds-count-apart ---
#figure([a], caption: [A])
#figure(table[b], caption: [B]) <b>
@b
// text: a Figure 1: A b Table 1: B Table 1

--- own-kind-needs-a-supplement ---
#figure(kind: "map")[a] // error: needs a supplement

--- caption-above ---
#set figure.caption(position: top, separator: [. ])
#figure([a], caption: [A], kind: "map", supplement: [Map])
// text: Map 1. A a

--- only-floats-span-columns ---
#figure(scope: "parent")[a] // error: only a floating figure

--- footnotes-share-a-number ---
#show super: it => it.body
a#footnote[note] <n> b@n c#footnote[more]
// text: a1 b1 c2 1note 2more

--- footnote-ring ---
#footnote(<self>) <self> // error: refers to itself

--- quotes-alternate ---
#quote[a #quote[b]]
// text: “a ‘b’”

--- block-quote-names-its-source ---
#quote(block: true, attribution: [Anon])[a]
// text: a — Anon

--- link-shows-its-address ---
#link("mailto:a@example.org")
// text: a@example.org

--- link-needs-an-address ---
#link("") // error: must not be empty
