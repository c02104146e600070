// A curriculum vitae from data, with a sidebar, a timeline, rating bars and icons.
#let data = yaml("data/cv.yaml")
#let accent = rgb(data.accent)
#let icon(outline) = box(baseline: 0.15em, height: 1em, image(bytes(
  "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'><path d='" + outline + "' fill='none' stroke-width='1.5' stroke='currentColor'/></svg>"
    .replace("currentColor", accent.to-hex())), alt: "icon"))
#let icons = (mail: icon("M1 3h14v10H1zM1 3l7 6 7-6"), web: icon("M8 1a7 7 0 100 14A7 7 0 008 1zM1 8h14"), place: icon("M8 15L3 6a5 5 0 0110 0z"))
#let month(text) = if text == none { none } else {
  let (year, month) = text.split("-").map(int)
  datetime(year: year, month: month, day: 1)
}
#let period(from, to) = {
  let (from, to) = (from, to).map(month)
  let shown(date) = if date == none [now] else { date.display("[month repr:short] [year]") }
  [#shown(from) #sym.dash.en #shown(to)]
  if to != none {
    let months = calc.round((to - from).weeks() / 4.348)
    [\ #text(gray)[#calc.quo(months, 12) y #calc.rem(months, 12) m]]
  }
}
#let tag(body) = box(inset: (x: 4pt), outset: (y: 2.5pt), radius: 50%, fill: accent.lighten(85%), text(0.85em, body))
#let dots(level) = stack(dir: ltr, spacing: 2pt, ..range(5).map(index => circle(radius: 2.5pt, stroke: 0.5pt + accent, fill: if index < level { accent })))
#let bar(share) = box(width: 100%, height: 4pt, radius: 2pt, clip: true, fill: gradient.linear((accent, 0%), (accent, share), (silver, share), (silver, 100%)))
#let fit(body) = layout(region => {
  let size = 30pt
  while measure(text(size, body)).width > region.width { size -= 0.5pt }
  text(size, body)
})

#set page(paper: "a4", margin: 1.5cm, background: place(left, rect(width: 6.8cm, height: 100%, fill: accent.desaturate(70%).lighten(92%))),
  footer: context text(8pt, gray, grid(columns: (1fr,) * 3, align: (left, center, right), data.name, smallcaps[Curriculum vitae], counter(page).display("1 of 1", both: true))))
#set text(10pt, fill: luma(40))
#set list(marker: text(accent, sym.triangle.filled.small.r), spacing: 0.6em)
#show link: it => underline(offset: 2pt, stroke: 0.4pt + accent, it)
#show heading: it => block(above: 1.4em, below: 0.9em, {
  let words = it.body.text
  text(accent, words.slice(0, 3)) + words.slice(3) + h(4pt) + box(width: 1fr, line(length: 100%, stroke: 0.6pt))
})

#grid(columns: (4.8cm, 1fr), column-gutter: 1.1cm, [
  #align(center, box(clip: true, radius: 50%, stroke: 2pt + accent, image(
    bytes(range(64).map(n => (calc.rem(n, 8) * 32, calc.quo(n, 8) * 32, 160)).flatten()),
    format: (encoding: "rgb8", width: 8, height: 8), width: 3cm, scaling: "pixelated")))
  #fit(data.name.split().enumerate().map(((index, word)) => text(weight: ("regular", "bold").at(index), word)).join(" "))
  = Contact
  #for (kind, value) in data.contact [
    #icons.at(kind) #if kind == "mail" { link("mailto:" + value) } else if kind == "web" { link(value, value.trim("https://")) } else { value } \
  ]
  = Languages
  #grid(columns: (1fr, auto), row-gutter: 0.7em, align: horizon, ..data.languages.pairs().map(((name, level)) => (name, dots(level))).flatten())
  = Skills
  #for (name, share) in data.skills { block(spacing: 0.8em, stack(spacing: 3pt, [#name #h(1fr) #share%], bar(share * 1%))) }
], [
  = Profile
  #par(justify: true, lorem(55))
  #for (section, jobs) in data.sections {
    heading(section)
    grid(columns: (2.9cm, 1fr), inset: (x, _) => if x == 1 { (left: 12pt, bottom: 12pt) } else { (right: 8pt) },
      stroke: (x, _) => if x == 1 { (left: 1pt + accent.lighten(50%)) }, align: (right, left),
      ..for job in jobs {(
        text(0.8em, period(job.from, job.at("to", default: none))),
        {
          place(dx: -15pt, circle(radius: 3pt, fill: accent))
          [*#job.role* #h(1fr) _#(job.place)_]
          list(..range(job.points).map(point => lorem(14 + 9 * point)))
          job.at("tags", default: ()).map(tag).intersperse(h(3pt)).join()
        },
      )})
  }
])
// shows: Mar 2019 – Aug 2022
// shows: 3 y 5 m
