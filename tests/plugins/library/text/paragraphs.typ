--- justified-line-ends-at-the-margin ---
a b c#metadata(none)<end>#linebreak(justify: true) d
#context near(locate(<end>).position().x, 110pt)

--- full-stop-hangs-into-the-margin ---
#set align(right)
#box[#metadata(none)<start>]m.

#context near(locate(<start>).position().x, 110pt - measure[m.].width + 0.8 * measure[.].width, within: 0.3)

--- tracking-limits-spread-letters ---
#set par(justification-limits: (tracking: (min: 0pt, max: 100pt)))
m#metadata(none)<middle>m#linebreak(justify: true)
#context near(locate(<middle>).position().x, 110pt - measure[m].width)

--- tracking-limit-with-wrong-sign ---
#set par(justification-limits: (tracking: (min: 1pt, max: 2pt))) // error: zero or negative

--- first-line-indent ---
#set par(first-line-indent: 12pt)
#let x(name) = locate(name).position().x
#box[#metadata(none)<first>]a

#box[#metadata(none)<second>]b
#context test((x(<first>), x(<second>)), (10pt, 22pt))

--- first-line-indent-everywhere ---
#par(first-line-indent: (amount: 12pt, all: true))[#box[#metadata(none)<first>]a]
#context near(locate(<first>).position().x, 22pt)

--- hanging-indent ---
#par(hanging-indent: 15pt)[#box[#metadata(none)<first>]a \ #box[#metadata(none)<second>]b]
#context near(locate(<first>).position().x, 10pt)
#context near(locate(<second>).position().x, 25pt)

--- fractions-share-the-rest ---
#h(1fr)#box[#metadata(none)<mark>]#box(width: 3fr)
#context near(locate(<mark>).position().x, 35pt)

--- blank-line-has-the-font's-height ---
#context near(measure[a \ \ a].height, 3 * measure[a].height + 2 * 6.5pt)

--- block-in-a-paragraph ---
#par[a #block[b]] // warning: inside a paragraph
// text: a

--- line-settings-are-no-function ---
#par.line() // error: set rule

--- line-numbers ---
#set par.line(numbering: "i", number-clearance: 1pt)
#context test(par.line.numbering, "i")
#set par.line(number-margin: center) // error: margins
