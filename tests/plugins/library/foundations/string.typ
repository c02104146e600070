--- conversion ---
#test((str(-255, base: 16), str(1.50), str(<a>), str(bytes("é")), str(version(1, 2))), ("−ff", "1.5", "a", "é", "1.2"))

--- clusters ---
#let word = "e\u{301}🇩🇪"
#test((word.clusters().len(), word.codepoints().len(), word.len()), (2, 4, 11))
#test((word.last(), word.rev(), word.normalize().first()), ("🇩🇪", "🇩🇪e\u{301}", "é"))

--- index-inside-a-character ---
#"é".slice(1) // error: lies inside a character

--- searching ---
#test("a12b".match(regex("(\d)(x)?")), (start: 1, end: 2, text: "1", captures: ("1", none)))
#test("aab".matches(regex("a*")).map(found => found.text), ("aa", ""))
#test(("aab".ends-with(regex("ab")), "aab".starts-with(regex("ab"))), (true, false))

--- replacing ---
#test("a-b-c".replace("-", "+", count: 1), "a+b-c")
#test("é1".replace("", "|"), "|é|1|")
#test("a1".replace(regex("\d"), found => str(found.start) * 2), "a11")

--- trimming-and-splitting ---
#test(("\u{a0}a b\n".trim(), "xxaxx".trim("x", repeat: false), "12a34".trim(regex("\d"), at: end)), ("a b", "xax", "12a"))
#test((" a  b ".split(), "a,,b".split(","), "ab".split("")), (("a", "b"), ("a", "", "b"), ("", "a", "b", "")))
