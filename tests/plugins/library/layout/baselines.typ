--- a-box-stands-on-the-baseline-of-its-text ---
a#box(inset: (y: 4pt))[b]#box(inset: (y: 4pt), block(inset: (y: 2pt))[c])
--- same as ---
#pad(y: 6pt)[a#box[b]#box[c]]

--- in-2025-a-box-stands-on-its-edge ---
// edition: 2025
a#box(inset: (y: 4pt))[b]
--- same as ---
a#box(inset: (y: 4pt), baseline: bottom)[b]

--- an-equation-keeps-its-baseline-in-a-box ---
#context near(measure([a#box($ a / b $)]).height, measure($ a / b $).height)

--- a-marker-shares-the-baseline-of-its-item ---
#import "/assets/ruled.typ": *
#show: ruled()
#list(marker: spot("marker"), box(width: 5pt, height: 30pt))
#list(marker: spot("top"), marker-align: top, box(width: 5pt, height: 30pt))
#list(marker: spot("middle"), marker-align: horizon, box(width: 5pt, height: 30pt))
#lies("marker", y: 22)
#lies("top", y: 32)
#lies("middle", y: 75)

--- an-item-centres-in-the-whole-width ---
#import "/assets/ruled.typ": *
#show: ruled()
#list(marker: [], body-indent: 0pt, align(center, spot("a")))
#lies("a", x: 49.5)

--- in-2025-a-marker-is-at-the-top ---
// edition: 2025
#import "/assets/ruled.typ": *
#show: ruled()
#list(marker: spot("marker"), box(width: 5pt, height: 30pt))
#lies("marker", y: 0)

--- weak-fractions-collapse ---
#import "/assets/ruled.typ": *
#show: ruled(height: 100pt)
#v(1fr, weak: true)
#spot("a") #v(1fr, weak: true) #v(2fr, weak: true) #spot("b") #v(2fr)
#lies("a", y: 0)
#lies("b", y: 50)

--- a-background-covers-the-bleed ---
#import "/assets/ruled.typ": *
#show: ruled(height: 100pt, bleed: 5pt, background: align(top + left, spot("corner")))
#lies("corner", x: -5, y: -5)

--- a-bleed-is-never-auto ---
#set page(bleed: (top: auto)) // error: found auto
