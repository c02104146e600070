--- deep-yaml ---
#yaml(bytes("- " * 200000)) // error: nested deeper

--- deep-toml ---
#toml(bytes("a = " + "[" * 200000)) // error: nested value depth

--- long-toml-key ---
#toml(bytes("[a" + ".\"a,\"" * 200000 + "]")) // error: more than the limit

--- dots-in-toml-text-are-no-key ---
#let dots = "." * 1000
#test(toml(bytes("# it's " + dots + "\na = \"\\\"" + dots + "\"\nb = '''\n" + dots + "''''\nc = ''")), (a: "\"" + dots, b: dots + "'", c: ""))

--- deep-xml ---
#xml(bytes("<a>" * 200000)) // error: nested deeper

--- deep-cbor ---
#cbor(bytes((0x81,) * 200000)) // error: nested deeper

--- xml-entities-are-limited ---
#let levels = range(1, 12).map(n => "<!ENTITY e" + str(n) + " '" + ("&e" + str(n - 1) + ";") * 10 + "'>")
#xml(bytes("<!DOCTYPE a [<!ENTITY e0 'aaaa'>" + levels.join() + "]><a>&e11;</a>")) // error: amplification

--- encoding-a-doubled-array ---
#json.encode(range(60).fold((), (half, _) => (half, half))) // error: more than the limit

--- xml-in-a-declared-code-page ---
#let text-of(name, ..codes) = xml(bytes("<?xml version='1.0' encoding='" + name + "'?><a>") + bytes(codes.pos()) + bytes("</a>")).first().children
#test(text-of("windows-1252", 0x80, 0xe9), ("€é",))
#test(text-of("GBK", 0xd6, 0xd0), ("中",))

--- xml-in-an-unknown-code-page ---
#xml(bytes("<?xml version='1.0' encoding='runes'?><a>") + bytes((0xe9,))) // error: encoding runes

--- xml-that-is-not-what-it-declares ---
#xml(bytes("<?xml version='1.0' encoding='UTF-8'?><a>") + bytes((0xe9,)) + bytes("</a>")) // error: not UTF-8

--- csv-with-a-title ---
#csv(bytes("Report\na,b\n1,2")) // error: a title

--- csv-that-names-its-delimiter ---
#csv(bytes("sep=,\na,b,c")) // error: remove the line `sep=`

--- csv-with-a-line-of-spaces ---
#csv(bytes("a,b\n  \n1,2")) // error: only white space

--- csv-with-semicolons-and-decimal-commas ---
#csv(bytes("a;b\n1,5;2")) // error: separated by semicolons

--- json-with-a-trailing-comma ---
#json(bytes("{\"a\": 1,\n}")) // error: remove the comma

--- json-with-a-comment ---
#json(bytes("/* a */ 1")) // error: no comments

--- json-with-nan ---
#json(bytes("[NaN]")) // error: only finite numbers

--- xml-unknown-entity-in-an-attribute ---
#xml(bytes("<!DOCTYPE a SYSTEM 'a.dtd' [<!ENTITY to '3&ndash;5'>]><a b='&to;'/>")) // error: `&ndash;` is not defined

--- csv-quote-that-is-not-closed ---
#let rows = csv(bytes("a,b\n1,\"open\n2,x")) // warning: quotation mark in line 2
