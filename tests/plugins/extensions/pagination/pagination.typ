--- greedy-pages-leave-a-hole ---
#import "/assets/ruled.typ": *
#show: ruled(height: 100pt)
#set quoin.pagination(breaks: "greedy")
#lines("a", 14)
#block(breakable: false, height: 70pt)
#lies("a10", page: 1)

--- optimal-pages-share-the-hole ---
#import "/assets/ruled.typ": *
#show: ruled(height: 100pt)
#set quoin.pagination(breaks: "optimal")
#lines("a", 14)
#block(breakable: false, height: 70pt, mark("block"))
#lies("a7", page: 1)
#lies("a8", page: 2)
#lies("block", page: 3, y: 0)

--- spacing-shrinks-to-hold-a-block ---
#import "/assets/ruled.typ": *
#show: ruled(height: 100pt)
#set par(spacing: 12pt)
#set quoin.pagination(breaks: "optimal")
#lines("a", 2)
#lines("b", 2)
#block(breakable: false, height: 44pt, mark("block"))
#lines("c", 4)
#lies("b1", y: 28)
#lies("block", page: 1, y: 56)

--- footnotes-and-floats-stay-with-their-text ---
#import "/assets/ruled.typ": *
#show: ruled(height: 100pt)
#set quoin.pagination(breaks: "optimal")
#lines("a", 9)
#spot("call")#footnote[#mark("note")n]
#place(top, float: true, clearance: 2pt, box(height: 8pt, mark("float")))
#lines("b", 2)
#block(breakable: false, height: 70pt)
#lies("call", page: 2)
#lies("note", page: 2)
#lies("float", page: 2, y: 0)

--- flush-pages-end-alike-but-the-last ---
#import "/assets/ruled.typ": *
#show: ruled(height: 100pt)
#set quoin.pagination(flush: true)
#lines("a", 4)
#lines("b", 4)
#block(breakable: false, height: 30pt)
#lines("c", 2)
#lies("b4", page: 1, y: 92)
#lies("c2", page: 2, y: 42)

--- a-page-that-lacks-much-stays-ragged ---
#import "/assets/ruled.typ": *
#show: ruled(height: 100pt)
#set quoin.pagination(flush: true)
#lines("a", 4)
#block(breakable: false, height: 90pt)
#lies("a4", y: 30)

--- a-column-break-is-not-stretched-to ---
#import "/assets/ruled.typ": *
#show: ruled(height: 100pt)
#set quoin.pagination(breaks: "optimal", flush: true)
#lines("a", 9)
#colbreak()
b
#lies("a9", page: 1, y: 80)

--- a-change-in-the-middle-of-a-page-is-reported ---
a

#set quoin.pagination(flush: true)
b // warning: cannot change here

--- only-for-set-rules ---
#quoin.pagination(flush: true) // error: only for set rules

--- lines-return-to-the-grid-after-a-block ---
#import "/assets/ruled.typ": *
#set quoin.pagination(grid: auto)
#show: ruled(height: 100pt, columns: 2)
#lines("a", 2)
#block(height: 13pt)
#lines("b", 2)
#colbreak()
#place(top, float: true, clearance: 3pt, block(height: 21pt))
#lines("c", 2)
#lies("a2", y: 10)
#lies("b1", y: 40)
#lies("b2", y: 50)
#lies("c1", y: 30)

--- a-grid-cannot-be-flush ---
#set quoin.pagination(grid: 12pt, flush: true)
a // error: cannot move apart

--- a-grid-has-a-distance ---
#set quoin.pagination(grid: 0pt) // error: at least 1pt
