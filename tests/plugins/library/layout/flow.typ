--- widows-and-orphans-take-a-line-along ---
#import "/assets/ruled.typ": *
#show: ruled(height: 40pt)
#lines("a", 5)
#lines("b", 1)
#lines("c", 4)
#lies("a3", page: 1)
#lies("a4", page: 2, y: 0)
#lies("c1", page: 3, y: 0)

--- sticky-blocks-move-with-what-follows ---
#import "/assets/ruled.typ": *
#show: ruled(height: 40pt)
#lines("a", 3)
#block(sticky: true, spot("sticky"))
#lines("b", 1)
#lies("sticky", page: 2, y: 0)

--- weak-spacing-collapses-and-fractions-share ---
#import "/assets/ruled.typ": *
#show: ruled(height: 100pt)
#v(30pt, weak: true)
#lines("a", 1)
#v(5pt, weak: true) #v(12pt, weak: true)
#lines("b", 1)
#v(3fr)
#lines("c", 1)
#v(1fr)
#lies("a1", y: 0)
#lies("b1", y: 20)
#lies("c1", y: 76)

--- floats-keep-their-order-and-wait-for-room ---
#import "/assets/ruled.typ": *
#show: ruled(height: 60pt)
#set place(clearance: 2pt)
#lines("a", 3)
#place(top, float: true, box(height: 40pt, mark("first")))
#place(top, float: true, box(height: 5pt, mark("second")))
#lines("b", 2)
#lies("b2", page: 1, y: 40)
#lies("first", page: 2, y: 0)
#lies("second", page: 2, y: 42)

--- a-float-over-all-columns-shortens-each ---
#import "/assets/ruled.typ": *
#show: ruled(height: 50pt, columns: 2)
#place(top, float: true, scope: "parent", clearance: 2pt, box(height: 18pt))
#lines("a", 6)
#lies("a1", x: 0, y: 20)
#lies("a4", x: 52, y: 20)

--- a-float-over-all-columns-widens-its-container ---
#context near(measure(box(place(top, float: true, scope: "parent", box(width: 30pt)))).width, 30pt)

--- a-float-over-all-columns-keeps-its-footnote ---
#set page(height: 100pt, columns: 2)
#place(top, float: true, scope: "parent")[Title#footnote(numbering: _ => none)[Note]]
Text
// text: Title Text Note

--- a-line-moves-on-with-its-footnote ---
#import "/assets/ruled.typ": *
#show: ruled(height: 60pt)
#lines("a", 5)
#spot("call")#footnote(mark("note") + [b])
#lies("call", page: 2)
#lies("note", page: 2)

--- a-long-footnote-splits ---
#import "/assets/ruled.typ": *
#show: ruled(height: 60pt)
a#footnote(lines("n", 7))
#lies("n1", page: 1)
#lies("n7", page: 2)

--- a-fixed-height-spreads-over-pages ---
#import "/assets/ruled.typ": *
#show: ruled(height: 40pt)
#block(height: 100pt)
#lines("a", 1)
#lies("a1", page: 3, y: 22)

--- pages-of-one-parity ---
#import "/assets/ruled.typ": *
#show: ruled(height: 40pt)
a #pagebreak(to: "odd") #lines("b", 1)
#lies("b1", page: 3)

--- inside-margins-change-sides ---
#import "/assets/ruled.typ": *
#show: ruled(height: 20pt)
#set page(margin: (inside: 30pt, outside: 5pt))
#lines("a", 4)
#lies("a1", page: 1, x: 30)
#lies("a3", page: 2, x: 5)

--- stacks-share-their-room ---
#import "/assets/ruled.typ": *
#show: ruled()
#stack(dir: rtl, spot("a"), 1fr, spot("b"), 9pt, spot("c"))
#lies("a", x: 99)
#lies("b", x: 10)
#lies("c", x: 0)

--- transforms-reflow-on-request ---
#let piece = box(width: 30pt, height: 10pt)
#context {
  near(measure(rotate(90deg, piece)).height, 10pt)
  near(measure(rotate(90deg, reflow: true, piece)).height, 30pt)
  near(measure(scale(x: 60pt, y: auto, reflow: true, piece)).height, 20pt)
  near(measure(skew(ax: 45deg, reflow: true, piece)).width, 40pt)
  near(measure(pad(x: 25%, piece)).width, 60pt)
}

--- no-page-break-in-a-container ---
#block(pagebreak()) // error: inside a container
