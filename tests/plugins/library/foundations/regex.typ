--- quantifiers-stack ---
#test("a".find(regex("a?+a")), "a")
#test("aaaa".find(regex("a{2}{2}")), "aaaa")
#test("aab".find(regex("(?x) a{ 2 } b ?")), "aab")

--- brace-without-a-count ---
#regex("a{b}") // error: write `\{`

--- nothing-to-repeat ---
#regex("(*a)") // error: nothing to repeat

--- flags-end-with-their-group ---
#test("aé aé".find(regex("(?-u:\\w+)\\w \\w+")), "aé aé")
#test("aé".find(regex("(?-u)\\w+")), "a")
#test("ab c".find(regex("((?x) a b) c")), "ab c")
#test("a\r\na".matches(regex("(?Rm)^a$")).len(), 2)

--- named-groups ---
#test("xy".match(regex("(?<a.b>x)(?P<c>y)")).captures, ("x", "y"))

--- nested-repetitions-that-fail-are-quick ---
#test(("a" * 60 + "b").find(regex("(a+)+$")), none)
#test(("word " * 40 + "; x:").find(regex("(\\w+\\s*)+:")), "x:")

--- work-is-limited ---
#("a" * 60 + "b").find(regex("(a+)+c|a+b")) // error: can take very long

--- work-on-a-long-text-is-limited-too ---
#(("w" * 80 + " ") * 40 + "; x:").find(regex("(\\w+\\s*)+:")) // error: can take very long

--- properties-and-rarer-syntax ---
#let all(text, pattern) = text.matches(regex(pattern)).map(match => match.text)
#test(all("xY", "(?i)\\p{Ll}+"), ("xY",))
#test(all("a🫨λ", "\\p{Emoji}|\\p{IsGreek}"), ("🫨", "λ"))
#test(all("o\u{308}λ", "[\\p{gcb=Extend}\\p{sc!=Latin}]"), ("\u{308}", "λ"))
#test(all("no on", "o\\b{end-half}"), ("o",))
#test(all("-/b", "[--b]"), ("-", "b"))
#test(all("b\r", "(?R)."), ("b",))

--- a-glossary-of-thousands-of-words ---
#let words = regex(range(4000).map(index => "\\bterm" + str(index) + "\\b").join("|"))
#test("ä term39 xterm4 term3999".matches(words).map(match => (match.start, match.text)), ((3, "term39"), (17, "term3999")))
