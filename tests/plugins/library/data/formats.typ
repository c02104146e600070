--- csv ---
#test(csv(bytes("a,\"b,\"\"c\"\"\"\r\n\r\n1,\"2\n3\"")), (("a", "b,\"c\""), ("1", "2\n3")))
#test(csv(bytes("x;y\r1;2"), delimiter: ";", row-type: dictionary), ((x: "1", y: "2"),))

--- csv-with-uneven-rows ---
#csv(bytes("a,b\n1")) // error: has 1 fields, but the first has 2 (at line 2

--- csv-with-another-delimiter ---
#let _ = csv(bytes("a;b\n1;2")) // warning: single column

--- json ---
#test(json(bytes(`{"b": [1, 2.5, null], "a": "\u00e9"}`.text)), (b: (1, 2.5, none), a: "é"))
#test(type(json(bytes("9223372036854775808"))), float)
#test(json.encode((a: (1, 1e20), b: [x], c: 1pt), pretty: false), `{"a":[1,1e+20],"b":{"func":"text","text":"x"},"c":"1pt"}`.text)

--- faulty-json ---
#json(bytes("[1,\n2,]")) // error: (at line 2, column 3

--- yaml ---
#test(yaml(bytes("[~, yes, True, 0x1F, 017, 1e3, '1', !!str 1]")), (none, "yes", true, 31, "017", 1000.0, "1", "1"))
#test(yaml(bytes("1: &x [2]\nb: *x")), ("1": (2,), b: (2,)))

--- yaml-aliases-are-limited ---
#let levels = range(1, 12).map(n => "- &a" + str(n) + " [" + ("*a" + str(n - 1) + ",") * 9 + "]")
#yaml(bytes("- &a0 x\n" + levels.join("\n"))) // error: aliases expand

--- toml-keeps-the-order-of-keys ---
#let data = toml(bytes("z = 2024-02-29\n[y]\nb = 1\na = 2"))
#test((data.keys(), data.y.keys(), data.z.day()), (("z", "y"), ("b", "a"), 29))

--- xml ---
#let text = "<!DOCTYPE a [<!ENTITY e 'v'>]><p:a xmlns:p='u' p:k='&e;'>1&amp;<![CDATA[<]]><b/></p:a>"
#test(xml(bytes(text)), ((namespace: "u", tag: "a", attrs: (k: "v"), children: ("1&<", (namespace: none, tag: "b", attrs: (:), children: ()))),))

--- xml-reads-no-other-file ---
#xml(bytes("<!DOCTYPE a [<!ENTITY e SYSTEM 'formats.typ'>]><a>&e;</a>")) // error: external entity

--- encoders-round-trip ---
#let strings = ("", "true", "012", "a\nb", "it's \"x\"", "\\", "\u{1}\u{7f}é", "- a: #b")
#let value = (numbers: (0, -300, 1.5, 1.1, 1e-7, 1e300), "a key": strings, rows: ((a: true), (a: false, b: (c: ()))), empty: (:))
#for format in (json, yaml, toml, cbor) {
  test(format(bytes(format.encode(value))), value)
}

--- cbor-that-claims-too-much ---
#cbor(bytes((0x9b, 0x7f) + (0xff,) * 7)) // error: it ends early

--- nesting-is-limited ---
#json(bytes("[" * 200000)) // error: nested deeper

--- byte-order-marks-and-utf-16 ---
#let utf-16(text) = bytes((0xff, 0xfe) + text.codepoints().map(c => (c.to-unicode(), 0)).flatten())
#for (format, text) in ((csv, "a,é\n"), (json, "[\"é\"]"), (yaml, "a: é\n"), (toml, "a = 'é'\nb = 1\n"), (xml, "<a>é</a>\n")) {
  let clean = format(bytes(text))
  test(format(bytes("\u{feff}" + text.replace("\n", "\r\n"))), clean)
  test(format(bytes(text.replace("\n", "\r"))), clean)
  test(format(utf-16(text)), clean)
}

--- legacy-code-page ---
#csv(bytes((0x61, 0xe9))) // error: not UTF-8

--- read ---
#assert(read("formats.typ").contains("#assert(read("))
#test(type(read("formats.typ", encoding: none)), bytes)

--- yaml-merge-keys ---
#let data = yaml(bytes("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {z: 3, <<: [*a, *b], x: 3}\nd: {'<<': *a}\ne: {<<: 1}"))
#assert.eq(data.c, (z: 3, x: 3, y: 1))
#assert.eq((data.d.keys(), data.e), (("<<",), ("<<": 1)))

--- xml-namespace-with-a-space ---
#assert.eq(xml(bytes("<a xmlns='Monthly Sales'><b/></a>")).first().children.first().tag, "b")

--- xml-own-entity-in-an-attribute ---
#assert.eq(xml(bytes("<!DOCTYPE a SYSTEM 'a.dtd' [<!ENTITY o '&#246;'>]><a b='&o;&amp;&#65;'/>")).first().attrs.b, "ö&A")
