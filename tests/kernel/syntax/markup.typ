--- emphasis-needs-a-word-boundary ---
#test([a*b*c].children.map(part => part.text).join(), "a*b*c")
#test([*a*].func(), strong)
#test([中*文*字].children.at(1).func(), strong)

--- shorthands-and-escapes ---
#test([--- -- ... -1 \u{41}\#].children.filter(part => part != [ ]).map(part => part.text).join(), "—–…−1A#")

--- a-dot-after-code-ends-the-sentence ---
#let pair = (a: "x")
#pair.a. Next #pair.a;b
// text: x. Next xb

--- links-leave-out-trailing-punctuation ---
#test([https://example.org/a_(b).].children.first().dest, "https://example.org/a_(b)")

--- numbers ---
#test((0xff, 0o17, 0b101, 1e3, .5, 1.), (255, 15, 5, 1000.0, 0.5, 1.0))
#test(type(9223372036854775808), float)
#test((1em, 2e1pt), (0.5em * 2, 20pt))

--- strings ---
#test("\u{e9}\t\q".codepoints(), ("é", "	", "\\", "q"))

--- unclosed-delimiter ---
#(1, 2 // error: `(` is never closed

--- unknown-unit ---
#12px // error: expected a unit after the number, found `px`

--- keyword-as-a-name ---
#let in = 1 // error: expected a pattern, found the keyword `in`

--- repeated-key ---
#(a: 1, "a": 2) // error: the key `a` is given twice

--- operators-from-other-languages ---
#let both = (true
  && false) // error: `&&` is not an operator
