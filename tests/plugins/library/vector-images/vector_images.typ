--- svg-sizes ---
#let svg(attributes) = image(bytes("<svg xmlns='http://www.w3.org/2000/svg' " + attributes + "/>"))
#context near(measure(svg("width='1in' height='48'")).height, 36pt)
#context near(measure(svg("viewBox='0 0 40 20' width='50%'")).width, 15pt)

--- faulty-svg ---
#image(bytes("<svg><g></svg>")) // error: mismatched tag

--- svg-links-a-picture ---
#image(bytes("<svg xmlns='http://www.w3.org/2000/svg' width='4' height='4'><image href='../images/corners.png'/></svg>"))
// pages: 1

--- svg-links-stay-in-the-project ---
#image(bytes("<svg xmlns='http://www.w3.org/2000/svg'><image href='../../../README.md'/></svg>")) // error: could not load the picture

--- svg-links-no-absolute-path ---
#image(bytes("<svg xmlns='http://www.w3.org/2000/svg'><image href='file:///a.png'/></svg>")) // error: only a relative path

--- pdf-pages ---
#context test(measure(image("two-pages.pdf")), (width: 40pt, height: 20pt))
#context test(measure(image("two-pages.pdf", page: 2)), (width: 10pt, height: 30pt))

--- missing-pdf-page ---
#image("two-pages.pdf", page: 3) // error: there is no page 3

--- faulty-pdf ---
#image(bytes("%PDF-1.7 and no more")) // error: not a valid PDF image

--- deep-svg ---
#image(bytes("<svg xmlns='http://www.w3.org/2000/svg'>" + "<g>" * 200000)) // error: nested deeper

--- text-on-a-missing-path-is-announced ---
#image(bytes("<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><text><textPath>a</textPath></text></svg>")) // warning: the text on a path that is missing

--- what-an-svg-loses-is-announced ---
#let svg(body) = image(bytes("<svg width='9' height='9'>" + body + "</svg>"), format: "svg") // warning: the animation
#svg("<rect width='5' height='5'><animate attributeName='x' to='3'/></rect>")

--- a-missing-reference-is-announced ---
#image(bytes("<svg width='9' height='9'><use href='#gone'/></svg>")) // warning: #gone

--- a-use-of-itself-ends ---
#image(bytes("<svg width='9' height='9'><g id='a'><use href='#a'/></g></svg>")) // warning: itself

--- uses-that-multiply-are-limited ---
#let level(i) = "<g id='g" + str(i + 1) + "'>" + ("<use href='#g" + str(i) + "'/>") * 10 + "</g>"
#image(bytes("<svg><rect id='g0' width='1' height='1'/>" + range(12).map(level).join() + "</svg>")) // error: parts
