// Pages without margins whose lines are 8pt high and 10pt apart, so that positions are round.

#import "/prelude.typ": near, test

#let ruled(height: auto, ..settings) = body => {
  set page(width: 100pt, height: height, margin: 0pt, ..settings)
  set text(top-edge: 8pt, bottom-edge: 0pt)
  set par(leading: 2pt, spacing: 2pt)
  body
}

#let mark(name) = [#metadata(none)#label(name)]

// An empty line of text, marked at its top left corner.
#let spot(name) = box(width: 1pt, height: 8pt, mark(name))

// A paragraph of that many lines, marked as "a1", "a2" and so on.
#let lines(name, count) = par(range(1, count + 1).map(n => spot(name + str(n))).join(linebreak()))

// A paragraph of that many words of 20pt, marked likewise.
#let bricks(name, count) = par(
  range(1, count + 1).map(n => box(width: 20pt, height: 8pt, mark(name + str(n)))).join(),
)

#let lies(name, page: none, x: none, y: none) = place(context {
  let found = locate(label(name)).position()
  if page != none { test((name, found.page), (name, page)) }
  if x != none { near(found.x, x) }
  if y != none { near(found.y, y) }
})
