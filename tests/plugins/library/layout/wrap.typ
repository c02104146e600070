--- lines-are-narrow-beside-the-picture-only ---
#import "/assets/ruled.typ": *
#show: ruled()
#quoin.wrap(left, gap: 5pt, box(width: 35pt, height: 14pt, mark("picture")))
#bricks("a", 16)
#lies("picture", x: 0, y: 0)
#lies("a1", x: 40, y: 0)
#lies("a4", x: 40, y: 10)
#lies("a7", x: 0, y: 20)
#lies("a11", x: 80, y: 20)
#lies("a12", x: 0, y: 30)

--- the-right-is-the-default-and-paragraph-ends-do-not-matter ---
#import "/assets/ruled.typ": *
#show: ruled()
#quoin.wrap(gap: 5pt, box(width: 35pt, height: 24pt, mark("picture")))
#bricks("a", 4)
#bricks("b", 8)
#lies("picture", x: 65, y: 0)
#lies("a4", x: 0, y: 10)
#lies("b1", x: 0, y: 20)
#lies("b4", x: 0, y: 30)
#lies("b8", x: 80, y: 30)

--- start-follows-the-text ---
#import "/assets/ruled.typ": *
#show: ruled()
#set text(dir: rtl)
#quoin.wrap(start, box(width: 35pt, height: 24pt, align(left, mark("picture"))))
#lies("picture", x: 65)

--- justified-lines-fill-their-own-widths ---
#import "/assets/ruled.typ": *
#show: ruled()
#set par(justify: true)
#quoin.wrap(right, gap: 4pt, box(width: 30pt, height: 14pt))
#range(1, 12).map(n => box(width: 19pt, height: 8pt, mark("a" + str(n)))).join[ ]
#lies("a3", x: 47, y: 0)
#lies("a6", x: 47, y: 10)
#lies("a10", x: 81, y: 20)

--- the-picture-moves-on-with-its-text ---
#import "/assets/ruled.typ": *
#show: ruled(height: 60pt)
#lines("a", 4)
#quoin.wrap(left, gap: 0pt, box(width: 40pt, height: 28pt, mark("picture")))
#bricks("b", 24)
#lies("picture", page: 2, y: 0)
#lies("b1", page: 2, x: 40, y: 0)
#lies("b10", page: 2, x: 0, y: 30)
// pages: 2

--- a-footnote-never-runs-into-the-picture ---
#import "/assets/ruled.typ": *
#show: ruled(height: 70pt)
#lines("a", 3)
#quoin.wrap(left, box(width: 30pt, height: 36pt, mark("picture")))
b#footnote[#mark("note")c]
#lies("picture", page: 2, y: 0)
#lies("note", page: 2)

--- small-blocks-stand-beside-and-large-ones-below ---
#import "/assets/ruled.typ": *
#show: ruled()
#quoin.wrap(left, gap: 0pt, box(width: 40pt, height: 30pt))
#block(height: 10pt, mark("small"))
#block(height: 80pt, mark("large"))
#lies("small", x: 40, y: 0)
#lies("large", x: 0, y: 32)

--- a-second-picture-starts-below-the-first ---
#import "/assets/ruled.typ": *
#show: ruled()
#quoin.wrap(left, box(width: 40pt, height: 30pt))
#quoin.wrap(right, width: 50%, box(height: 30pt, mark("second")))
#lies("second", x: 50, y: 32)

--- no-text-beside-a-wide-picture ---
#import "/assets/ruled.typ": *
#show: ruled()
#quoin.wrap(left, box(width: 80pt, height: 30pt))
#lines("a", 1)
#lies("a1", x: 0, y: 32)

--- unlimited-width ---
#context near(measure[#quoin.wrap(gap: 5pt, box(width: 20pt, height: 30pt)) #box(width: 50pt)].width, 75pt)

--- only-at-a-side ---
#quoin.wrap(center)[a] // error: `left`

--- text-goes-on-beside-the-picture-after-a-float ---
#import "/assets/ruled.typ": *
#show: ruled(height: 100pt)
#quoin.wrap(left, gap: 5pt, box(width: 35pt, height: 34pt))
#bricks("a", 1)
#place(bottom, float: true, spot("float"))
#bricks("b", 1)
#lies("b1", x: 40, y: 10)
#lies("float", y: 92)

--- a-figure-that-is-too-wide-goes-below ---
#import "/assets/ruled.typ": *
#show: ruled()
#quoin.wrap(left, gap: 5pt, box(width: 35pt, height: 34pt))
#figure(rect(width: 80pt, height: 5pt)) <wide>
#lies("wide", y: 36)
