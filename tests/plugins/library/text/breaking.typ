--- line-counts ---
#set text(top-edge: 1pt, bottom-edge: 0pt)
#set par(leading: 0pt)
#let lines(body) = measure(body, width: 1pt).height / 1pt
#context {
  near(lines[a b c], 3)
  near(lines[a~b], 1)
  near(lines[well-known], 2)
  near(lines[a (b) c], 3)
  near(lines("( a )"), 1)
  near(lines[3.14 1,000], 2)
  near(lines("a -b"), 3)
  near(lines("a .5"), 1)
  near(lines("a\u{200B}b"), 2)
  near(lines("a\n\nb"), 3)
  near(lines("中文。"), 2)
  near(lines("https://example.org/a1"), 5)
}

--- hyphenation-by-language ---
#set text(hyphenate: true, top-edge: 1pt, bottom-edge: 0pt)
#set par(leading: 0pt)
#let parts(body) = measure(body, width: 1pt).height / 1pt
#context {
  near(parts[hyphenation], 3)
  near(parts(text(lang: "de")[Silbentrennung]), 4)
  near(parts(text(lang: "xx")[hyphenation]), 1)
  near(parts(text(hyphenate: false)[hyphenation]), 1)
  near(parts[hyphenation2], 1)
  near(parts[hyphenation's], 1)
}

--- soft-hyphen-shows-only-at-a-break ---
#context near(measure[mm-?mm].width, measure[mmmm].width)
#context near(measure([mm-?mm], width: 25pt).width, measure[mm-].width)

--- polish-repeats-the-hyphen ---
#set text(lang: "pl")
#context near(measure([m-mmm], width: 30pt).width, measure("-mmm").width)

--- kerning-ends-at-a-break ---
#context near(measure("AAA\u{200B}V", width: measure[AAA].width + 1pt).width, measure[AAA].width)

--- costly-hyphens-are-avoided ---
#set par(justify: true)
#text(costs: (hyphenation: 1000000%), lorem(12))
--- same as ---
#set par(justify: true)
#text(hyphenate: false, lorem(12))

--- weak-space-vanishes-at-a-break ---
#context near(measure([mm#h(20pt, weak: true)mm], width: 30pt).width, measure[mm].width)

--- total-fit-evens-out-the-lines ---
#set text(font: "DejaVu Sans Mono")
#let sample(method) = {
  set par(linebreaks: method)
  place(block(width: 85pt)[aaaa bbbb cc d#metadata(none)#label(method) eeee ffff gggggggggggggg])
}
#sample("simple")
#sample("optimized")
#context assert(locate(<simple>).position().y < locate(<optimized>).position().y)

--- of-equal-ways-the-short-line-comes-last ---
#set page(width: 124pt)
#set par(justify: true)
#("a b c " * 20)d
--- same as ---
#set page(width: 124pt)
#let line(words) = words.trim() + linebreak(justify: true)
#set par(justify: true)
#(line("a b c " * 5) * 3)#line("a b c " * 4 + "a b")c d

--- links-are-hyphenated-like-other-text ---
#set text(hyphenate: true)
#context near(measure(link("https://example.org")[hyphenation], width: 1pt).height, measure([hyphenation], width: 1pt).height)

--- rounding-decides-between-lines-of-equal-width ---
// Either way has one line with "in" and one without. These are Typst's choices.
#set page(width: 200pt)
#set par(justify: true)
#set text(hyphenate: false)
#let tied(first, rest) = context block(
  width: calc.round(measure(first).width.pt()) * 1pt + 7pt,
)[#first in #rest understorey]
#tied[birch elm lime oak hazel maple][lime hazel birch elm maple oak]
#tied[oak beech alder hazel maple elm][maple alder elm beech oak hazel]
--- same as ---
#set page(width: 200pt)
#set par(justify: true)
#let set-as(words, ..lines) = context block(
  width: calc.round(measure(words).width.pt()) * 1pt + 7pt,
  (..lines.pos(), [understorey]).join(linebreak(justify: true)),
)
#set-as[birch elm lime oak hazel maple][birch elm lime oak hazel maple in][lime hazel birch elm maple oak]
#set-as[oak beech alder hazel maple elm][oak beech alder hazel maple elm][in maple alder elm beech oak hazel]

--- a-spaced-guillemet-stays-with-its-word ---
#box(width: 0pt)[a « b » c]
--- same as ---
#box(width: 0pt)[a \ «~b~» \ c]
