--- a-note-waits-for-its-mark ---
#import "/assets/ruled.typ": *
#set quoin.mend(notes: true)
#show: ruled(height: 60pt)
#spot("start") #v(14pt)
#par[a#footnote(spot("note"))#spot("mark") \ b \ c]
#lies("mark", page: 2)
#lies("note", page: 2)

--- without-the-mend-it-does-not ---
#import "/assets/ruled.typ": *
#set quoin.mend(all: true, notes: false)
#show: ruled(height: 60pt)
#spot("start") #v(14pt)
#par[a#footnote(spot("note"))#spot("mark") \ b \ c]
#lies("mark", page: 2)
#lies("note", page: 1)

--- optimal-breaks-need-no-mend ---
#import "/assets/ruled.typ": *
#set quoin.pagination(breaks: "optimal")
#show: ruled(height: 60pt)
#spot("start") #v(14pt)
#par[a#footnote(spot("note"))#spot("mark") \ b \ c]
#context test(locate(<note>).page(), locate(<mark>).page())

--- a-row-waits-for-room-for-its-note ---
#import "/assets/ruled.typ": *
#set quoin.mend(notes: true)
#show: ruled(height: 60pt)
#grid(rows: 18pt, [a], [b], [#spot("mark")#footnote(spot("note"))])
#lies("mark", page: 2)
#lies("note", page: 2)

--- a-float-waits-for-room-beside-a-wide-one ---
#import "/assets/ruled.typ": *
#set quoin.mend(floats: true)
#show: ruled(height: 100pt, columns: 2)
#place(top, float: true, [#spot("narrow") #rect(height: 50pt)])
#place(bottom, float: true, scope: "parent", rect(height: 40pt))
#lies("narrow", page: 2)

--- a-figure-is-where-it-is-printed ---
#set quoin.mend(float-pages: true)
#set page(height: 100pt)
a #v(50pt)
#figure(rect(height: 50pt), placement: top) <late>
b
#context test(locate(<late>).page(), 2)

--- a-number-goes-below-a-wide-equation ---
#set math.equation(numbering: "(1)")
#let height(width, mends) = measure(width: 100pt, {
  set quoin.mend(equation-numbers: mends)
  $ #box(width: width, height: 10pt, fill: red) $
}).height
#context {
  assert(height(95pt, true) > height(95pt, false) + 10pt)
  test(height(50pt, true), height(50pt, false))
}

--- a-long-formula-breaks-after-a-comma ---
#set quoin.mend(long-formulas: true)
#box(width: 50pt)[${11, 22, 33, 44, 55}$]
--- same as ---
#box(width: 50pt)[$\{11, 22, 33,$ \ $44, 55\}$]

--- a-short-formula-stays-whole ---
#set quoin.mend(all: true)
#h(85pt) $(1, 2, 3)$
--- same as ---
#h(85pt) $(1, 2, 3)$

--- apostrophes-leave-quotations-open ---
#set quoin.mend(apostrophes: true)
'We don't,' he said. The (WHO)'s 1990's.
--- same as ---
‘We don’t,’ he said. The (WHO)’s 1990’s.

--- a-page-number-stays-at-the-margin ---
#set quoin.mend(outline-direction: true)
#show outline.entry: it => { show "1": [#metadata(none)<number>1]; it }
#outline(title: none)
= a שלום
#context assert(locate(<number>).position().x > 100pt)

--- words-with-an-elision-or-a-mark-are-divided ---
#set text(lang: "fr", hyphenate: true)
#let height(mends, word) = measure(width: 50pt, { set quoin.mend(hyphenation: mends); word }).height
#context for word in ([l'internationalisation], [internationalisation#super[1]]) {
  assert(height(true, word) > height(false, word))
}

--- words-in-a-formula-are-no-lines ---
#set quoin.mend(line-numbers: true)
#set par.line(numbering: "1")
a $"b" / "c"$ \ d
// text: a b c d 1 2

--- a-formula-has-the-gaps-of-a-word ---
#let width(mends) = measure({ set quoin.mend(cjk-formulas: mends); [中$x$文] }).width
#context near(width(true) - width(false), 5pt)

--- it-is-only-for-set-rules ---
#quoin.mend() // error: only for set rules
