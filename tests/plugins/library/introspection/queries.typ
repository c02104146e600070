--- finds-what-comes-later ---
#context test(query(metadata).map(it => it.value), (1, 2))
#metadata(1) #metadata(2)

--- before-and-after ---
#metadata(1) #metadata(2) <mid> #metadata(3)
#let values(selector) = query(selector).map(it => it.value)
#context test(values(selector(metadata).before(<mid>)), (1, 2))
#context test(values(selector(metadata).after(<mid>, inclusive: false)), (3,))
#context test(values(selector(metadata).and(<mid>)), (2,))

--- positions ---
#v(20pt)
#box(move(dx: 5pt)[#metadata(none) <here>])
#context near(locate(<here>).position().x, 15pt)
#pagebreak()
#context test(here().page(), 2)

--- needs-context ---
#here() // error: inside a `context` expression

--- locate-needs-one-match ---
#metadata(1) <twice> #metadata(2) <twice>
#context locate(<twice>) // error: occurs 2 times

--- misspelt-label ---
#metadata(1) <results>
#context locate(<reslts>) // error: did you mean `results`?

--- an-early-failure-is-forgiven ---
#context query(metadata).first().value
#metadata[found]
// text: found

--- counters-step-and-update ---
#let c = counter("c")
#c.step() #c.step(level: 3)
#context test(c.get(), (1, 0, 1))
#c.update((..n) => n.pos().sum())
#context test((c.get(), c.final()), ((2,), (7,)))
#c.update(7)

--- page-counter ---
#counter(page).update(5)
#pagebreak()
#context counter(page).display("i / i", both: true)
// text: vi / vi

--- state-over-time ---
#let s = state("s", 1)
#context test((s.get(), s.at(<late>), s.final()), (1, 4, 5))
#s.update(x => 4 * x) #metadata(none) <late> #s.update(5)

--- measuring-sees-the-counter-of-its-twin ---
#let c = counter("c")
#let shown = context box(width: c.get().first() * 1pt)
#context near(measure(shown).width, 9pt)
#c.update(9) #shown

--- unsettled-layout-names-the-cause ---
#let s = state("restless", 0)
#context s.update(s.final() + 1) // warning: `"restless"` did not settle
// warning: state `"restless"` keeps changing

--- the-page-counter-has-one-level ---
#counter(page).update((3, 4))
#context test(counter(page).get(), (3,))
#counter(page).update(())
#context test(counter(page).get(), (0,))

--- measuring-finds-a-twin-that-holds-another ---
#let c = counter("c")
#show raw: it => context box(width: c.get().first() * 1pt, hide(it))
#let shown = `a`
#context near(measure(shown).width, 9pt)
#c.update(9) #shown
