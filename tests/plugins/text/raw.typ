--- lines ---
#show raw: it => test(it.lines.map(line => (line.number, line.count, line.text)), ((1, 3, "a"), (2, 3, ""), (3, 3, "b")))
#raw("a\r\n\nb")

--- tabs-go-to-the-next-stop ---
#raw("a\tb\n\tc", tab-size: 4)
--- same as ---
#raw("a   b\n    c")

--- own-styles ---
#set text(lang: "de")
#show raw: it => context test((text.size, text.font, text.lang), (8pt, "dejavu sans mono", "en"))
`a`

--- numbered-lines ---
#show raw.line: it => [#it.number #it.body]
```
a
b
```
// text: 1 a 2 b

--- vertical-alignment ---
#set raw(align: bottom) // error: horizontal
