--- patterns ---
#test(numbering("1.a)", 3, 2, 1), "3.b.a)")
#test(numbering("1.", 1, 2), "1.2.")
#test(numbering((..n) => n.pos().len(), 5, 5), 2)

--- systems ---
#let write(number, ..symbols) = symbols.pos().map(symbol => numbering(symbol, number))
#test(write(1994, "I", "a", "α", "١"), ("MCMXCIV", "bxr", "͵αϡϟδ", "١٩٩٤"))
#test(write(15, "א", "一", "①", "*"), ("טו", "十五", "⑮", "‡‡‡"))
#test(write(0, "i", "༡"), ("n", "༠"))
#test(write(6, "α", "ա", "أ"), ("στ", "զ", "و"))
#test(numbering("一", 100010), "十万零一十")

--- pattern-needs-a-symbol ---
#numbering("()", 1) // error: no counting symbol

--- huge-numbers-are-refused ---
#numbering("*", 1000000000000) // error: signs

--- a-system-without-zero ---
#test(numbering("A", 0), "0") // warning: cannot write the number 0

--- an-item-past-the-last-numeral ---
#set enum(numbering: "①")
50. a
+ b // warning: cannot write the number 51
