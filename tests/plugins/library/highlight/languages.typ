--- rust ---
#raw("let a = 1; // b", lang: "RS")
--- same as ---
#set text(font: "DejaVu Sans Mono", 8pt)
#let (keyword, number, comment) = ("#d73948", "#b60157", "#74747c").map(hex => text.with(rgb(hex)))
#keyword("let")#" a "#keyword("=")#" "#number("1")#";"#comment(" // b")

--- a-string-spans-lines ---
#show raw: it => it.lines.at(1).body
#raw("'''\nif\n'''", lang: "python")
--- same as ---
#text(font: "DejaVu Sans Mono", 8pt, rgb("#198810"))[if]

--- typst-from-its-syntax-tree ---
#raw("none", lang: "typc")
--- same as ---
#text(font: "DejaVu Sans Mono", 8pt, rgb("#d73948"))[none]

--- unknown-language ---
#raw("let a", lang: "no-such-language")
--- same as ---
`let a`

--- theme-off ---
#raw("let a", lang: "rust", theme: none)
--- same as ---
`let a`

--- common-languages-have-colours ---
#show raw: it => assert(it.lines.first().body.has("children"), message: it.lang)
#for lang in ("c", "cpp", "cs", "go", "hs", "java", "jl", "js", "json", "kt", "lua", "matlab", "ml", "py", "r", "rb", "sh", "sql", "swift", "toml", "ts", "yaml") {
  raw("let x = [\"a\", 1]", lang: lang)
}

--- a-grammar-with-a-part-named-constructor ---
#show raw: it => assert(it.lines.first().body.has("children"))
#raw("x = 1", lang: "elm")

--- keywords-in-any-case ---
#let colours(code) = raw(code, lang: "sql")
#show raw: it => assert.eq(it.lines.first().body.children.first().child.text, it.text.split().first())
#colours("sElEcT a") #colours("ſelect a")
