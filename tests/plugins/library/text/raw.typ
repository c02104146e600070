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

--- blank-lines-take-no-room-of-their-own ---
#context near(measure(raw("", block: true)).height, 0pt)
#context assert(measure(raw("", block: true, theme: none)).height > 0pt)

--- empty-markup-has-no-lines ---
#show raw: it => [#it.lines.len()]
``
// text: 0
