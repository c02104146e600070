// What every standard must take.
#set document(title: "A <b> & c", author: ("One", "Two"), description: "d\u{1}", keywords: "k")
#quoin.xmp("lab", "https://example.org/lab#", (
  Sample: "a & b",
  Count: 3,
  Share: 0.25,
  Checked: true,
  Taken: datetime(year: 2026, month: 1, day: 2),
  Tools: (value: ("x", "y"), description: "What was used"),
))
= Heading
A no~break space, x̣̂ with two marks, and #text(font: "DejaVu Sans Mono")[äé from TrueType].
#rect(fill: gradient.conic(red, blue), stroke: cmyk(0%, 50%, 0%, 0%))
#table(columns: 2, table.header[a][b])
#image("/tests/plugins/library/images/turned.jpg", alt: "Corners")
#image(bytes("<svg width='50' height='20'><text y='15' style='isolation:isolate'>SVG</text></svg>"), alt: "A word")
