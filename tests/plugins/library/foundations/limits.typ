--- long-range ---
#range(99999999999) // error: more than the limit

--- repeated-string ---
#("ab" * 9223372036854775807) // error: size limit

--- repeated-array ---
#((1, 2) * 99999999999) // error: size limit

--- repeated-content ---
#([a] * 99999999999) // error: size limit

--- repeating-nothing-is-quick ---
#test(("" * 9223372036854775807, () * 9223372036854775807), ("", ()))

--- many-long-windows ---
#range(100000).windows(50000) // error: more than the limit

--- many-bytes-of-an-integer ---
#(1).to-bytes(size: 99999999999) // error: at most

--- flattening-a-doubled-array ---
#range(60).fold((), (half, _) => (half, half)).flatten() // error: more than the limit

--- writing-a-doubled-array ---
#repr(range(60).fold((), (half, _) => (half, half))) // error: more than the limit

--- writing-a-deep-array ---
#repr(range(2000).fold((), (inner, _) => (inner,))) // error: nested deeper

--- stacked-quantifiers ---
#regex("a" + "*" * 100000) // error: nested too deeply

--- nested-groups ---
#regex("(" * 100000) // error: too deeply nested

--- nested-date-pattern ---
#datetime(year: 1, month: 1, day: 1).display("[optional " * 100000) // error: nested too deeply
