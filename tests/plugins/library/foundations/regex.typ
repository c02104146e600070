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
