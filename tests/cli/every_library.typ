// Reaches each library that a compiler can use, for batches on several threads.
#set page(height: auto)
#set text(lang: "de", hyphenate: true)
#set par(justify: true)
#lorem(60) $x^2/sqrt(y)$ #raw("def f(): 1", lang: "py") #"e\u{301}".clusters().len() #"a".match(regex("\w")).text
#repr(plugin("sample.wasm")) #quoin.index.entry[Term] #quoin.index()
#for name in ("corners.png", "corners.gif", "corners.webp", "turned.jpg", "two-pages.pdf") { image(name, width: 1cm) }
#image(bytes("<svg xmlns='http://www.w3.org/2000/svg' width='50' height='20'><text y='15'>Hi</text></svg>"))
#yaml(bytes("a: 1")) #xml(bytes("<a/>")) #toml(bytes("a = 1"))
#bibliography("works.bib", full: true, style: "apa")
