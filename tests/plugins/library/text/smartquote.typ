--- nesting-and-apostrophes ---
"She said 'don't' twice."
// text: “She said ‘don’t’ twice.”

--- primes-after-numbers ---
5' 11" and "7"
// text: 5′ 11″ and “7”

--- by-language-and-region ---
#text(lang: "de")["a"] #text(lang: "de", region: "CH")["b"] #text(lang: "sv")["c"]
// text: „a“ «b» ”c”

--- alternative ---
#set text(lang: "de")
#set smartquote(alternative: true)
"a"
// text: »a«

--- own-marks ---
#set smartquote(quotes: (double: "[]", single: ("(", ")")))
"a 'b'"
// text: [a (b)]

--- disabled ---
#set smartquote(enabled: false)
"a"
// text: "a"

--- three-marks ---
#set smartquote(quotes: "abc") // error: two marks
