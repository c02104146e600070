--- columns-share-the-lines ---
#import "/assets/ruled.typ": *
#show: ruled(height: 200pt)
#columns(2, gutter: 0pt, balanced: true, lines("a", 7))
#lines("b", 1)
#lies("a4", x: 0, y: 30)
#lies("a5", x: 50, y: 0)
#lies("b1", y: 40)

--- columns-are-not-balanced-by-default ---
#import "/assets/ruled.typ": *
#show: ruled(height: 200pt)
#columns(2, lines("a", 7))
#lies("a7", x: 0, y: 60)

--- on-a-page-of-unlimited-height ---
#import "/assets/ruled.typ": *
#show: ruled()
#columns(4, gutter: 0pt, balanced: true, lines("a", 8))
#lies("a7", x: 75, y: 0)

--- only-the-last-page-is-balanced ---
#import "/assets/ruled.typ": *
#set columns(balanced: true, gutter: 0pt)
#show: ruled(height: 50pt, columns: 2)
#lines("a", 14)
#lies("a10", page: 1, x: 50, y: 40)
#lies("a13", page: 2, x: 50, y: 0)

--- a-block-that-cannot-break-sets-the-height ---
#import "/assets/ruled.typ": *
#show: ruled(height: 200pt)
#box(height: 150pt, columns(2, gutter: 0pt, balanced: true)[
  #lines("a", 2)
  #block(breakable: false, height: 60pt, mark("block"))
])
#lies("block", x: 50, y: 0)

--- a-heading-stays-with-its-text ---
#import "/assets/ruled.typ": *
#show: ruled(height: 200pt)
#columns(2, gutter: 0pt, balanced: true)[
  #lines("a", 2)
  #block(sticky: true, spot("heading"))
  #lines("b", 3)
]
#lies("heading", x: 50, y: 0)
