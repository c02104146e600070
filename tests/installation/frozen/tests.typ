--- element ---
#set frozen(gap: 1em)
#frozen[Cold]
--- same as ---
#pad(left: 10pt)[Cold]

--- functions-and-source ---
#test((ice.add(1), ice.add(1, second: 4), read("/frozen.txt")), (2, 5, "ice"))

--- an-exception-names-the-plugin ---
#ice.crack() // error: the plugin `frozen` failed: it cracked
