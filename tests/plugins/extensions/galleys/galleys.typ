--- content-goes-backwards-and-forwards ---
#quoin.send("g")[one]
A #quoin.receive("g", separator: [, ]) B
#quoin.send("g")[two]
// text: A one, two B

--- endnotes-by-chapter ---
#let note = quoin.send.with("notes", to: "following")
A #note[a1] #note[a2] #quoin.send("notes", to: "following")[]

#quoin.receive("notes")

B #note[b1] #quoin.send("notes", to: "preceding")[back]

#quoin.receive("notes")
// text: A a1 a2 back B b1

--- keys-sort-and-merge ---
#for (key, body) in (("Zebra", [z]), (10, [ten]), ("ähre", [a]), (9.5, [nine]), ("Zebra", [again]), (none, [first])) {
  quoin.send("g", key: key, body)
}
#quoin.receive("g")
// text: first nine ten a z

--- labels-and-counters-work-where-it-arrives ---
#set heading(numbering: "1")
#quoin.send("g")[= Sent <sent>]
= Own
@sent
#quoin.receive("g")
// text: 1 Own Section 2 2 Sent

--- a-story-flows-on ---
#import "/assets/ruled.typ": *
#show: ruled()
#quoin.send("g", lines("a", 7))
#quoin.receive("g", height: 30pt)
#pagebreak()
#quoin.receive("g", height: 20pt)
#pagebreak()
#quoin.receive("g")
#lies("a3", page: 1, y: 20)
#lies("a4", page: 2, y: 0)
#lies("a6", page: 3, y: 0)

--- a-paragraph-is-broken-anew-in-another-width ---
#import "/assets/ruled.typ": *
#show: ruled()
#quoin.send("g", bricks("a", 23))
#quoin.receive("g", width: 40pt, height: 20pt)
#quoin.receive("g", height: 20pt)
#quoin.receive("g", width: 60pt)
#lies("a4", x: 20, y: 10)
#lies("a5", x: 0, y: 22)
#lies("a9", x: 80, y: 22)
#lies("a15", x: 0, y: 44)
#lies("a18", x: 0, y: 54)

--- a-block-that-breaks-takes-the-narrowest-width ---
#import "/assets/ruled.typ": *
#show: ruled()
#quoin.send("g", block(bricks("a", 12)))
#quoin.receive("g", height: 20pt)
#quoin.receive("g", width: 60pt)
#lies("a4", x: 0, y: 10)
#lies("a7", x: 0, y: 22)

--- the-open-end-breaks-across-pages ---
#import "/assets/ruled.typ": *
#show: ruled(height: 60pt)
#quoin.send("g", lines("a", 12))
#quoin.receive("g", height: 18pt)
#quoin.receive("g")
#lies("a6", page: 1, y: 50)
#lies("a12", page: 2, y: 50)

--- content-never-starts-before-its-own-receiver ---
#import "/assets/ruled.typ": *
#show: ruled()
#quoin.receive("g", height: 30pt)
#quoin.send("g", to: "following", lines("a", 1))
#quoin.receive("g", height: 30pt)
#lies("a1", y: 32)

--- footnotes-go-to-the-page-of-their-part ---
#import "/assets/ruled.typ": *
#show: ruled(height: 80pt)
#quoin.send("g")[#lines("a", 2) b#footnote[#mark("note")c]]
#quoin.receive("g", height: 20pt)
#pagebreak()
#quoin.receive("g", height: 20pt)
#lies("note", page: 2)

--- no-receiver ---
#quoin.send("g")[a] // error: no receiver for "g"

--- no-receiver-on-that-side ---
#quoin.receive("g")
#quoin.send("g", to: "following")[a] // error: after this

--- no-room-left ---
#quoin.send("g", lorem(40))
#quoin.receive("g", height: 20pt) // error: does not fit

--- an-outline-sends-nothing-again ---
#outline(title: none)
= A#quoin.send("n", [#metadata(none)<sent>])
#quoin.receive("n")
#context test(query(<sent>).len(), 1)

--- a-tall-figure-flows-on-to-where-it-fits ---
#import "/assets/ruled.typ": *
#show: ruled()
#quoin.send("s")[a #figure(rect(height: 40pt), caption: [b]) <tall>]
#quoin.receive("s", height: 30pt)
#quoin.receive("s", height: 30pt)
#quoin.receive("s")
#lies("tall", y: 64)
