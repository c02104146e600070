// A financial report. One table is laid out by the document itself, from measured cells; another is
// read from rows of text with bars between their cells.
#let cell(body, colspan: 1, rowspan: 1, ..look) = (body: [#body], colspan: colspan, rowspan: rowspan, look: look.named())
#let positioned(items, width) = {
  let (taken, cells, index) = ((:), (), 0)
  for item in items {
    let item = if type(item) == dictionary { item } else { cell(item) }
    while str(index) in taken { index += 1 }
    let (x, y) = (calc.rem(index, width), calc.floor(index / width))
    for dy in range(item.rowspan) { for dx in range(item.colspan) { taken.insert(str(index + dy * width + dx), true) } }
    cells.push((..item, x: x, y: y))
  }
  cells
}
#let to-points(size, whole) = {
  if type(size) == ratio { whole * size }
  else if type(size) == relative { to-points(size.ratio, whole) + to-points(size.length, whole) }
  else if type(size) == length { size.abs + size.em * measure(line(length: 1em)).width }
  else { size }
}
#let own-table(columns: (), inset: 4pt, map: it => it, ..items) = layout(region => {
  let cells = positioned(items.pos(), columns.len()).map(map)
  let padded(cell) = pad(inset, cell.body)
  let widths = columns.enumerate().map(((x, size)) => if size != auto { to-points(size, region.width) } else {
    cells.filter(cell => cell.x == x and cell.colspan == 1).fold(0pt, (widest, cell) => calc.max(widest, measure(padded(cell)).width))
  })
  let (shares, rest) = (fraction, length).map(kind => widths.filter(width => type(width) == kind).sum())
  widths = widths.map(width => if type(width) == fraction { (region.width - rest) * (width / shares) } else { width })
  let span(sizes, start, count) = sizes.slice(start, count: count).sum(default: 0pt)
  let heights = (0pt,) * (cells.last().y + 1)
  for cell in cells.sorted(key: cell => cell.rowspan) {
    let needed = measure(padded(cell), width: span(widths, cell.x, cell.colspan)).height
    heights.at(cell.y + cell.rowspan - 1) += calc.max(0pt, needed - span(heights, cell.y, cell.rowspan))
  }
  for (y, height) in heights.enumerate() {
    block(spacing: 0pt, width: 100%, height: height, breakable: false, for cell in cells.filter(cell => cell.y == y) {
      place(dx: span(widths, 0, cell.x), box(width: span(widths, cell.x, cell.colspan), height: span(heights, y, cell.rowspan),
        stroke: 0.4pt, fill: cell.look.at("fill", default: none), align(cell.look.at("align", default: start) + horizon, padded(cell))))
    })
  }
})

#let bar-table(body, ..look) = {
  let tokens = body.children.map(child => if child.func() == text { child.text.split("|").map(text).intersperse("|") } else { child }).flatten()
  let rows = tokens.split(linebreak()).map(row => row.split("|").slice(1, -1).map(parts => parts.join()))
  let (head, rule, ..rest) = rows
  let side(mark) = {
    let ends = (mark.children.first(), mark.children.last()).map(part => part.at("text", default: "") == ":")
    if ends.all(end => end) { center } else if ends.last() { right } else { left }
  }
  table(columns: head.len(), align: rule.map(side), ..look, table.header(..head.map(strong)), ..rest.flatten())
}

#let money(amount) = {
  let (whole, cents) = str(calc.round(calc.abs(amount) * 100) / 100 + decimal("0.001")).slice(0, -1).split(".")
  let digits = whole.rev().replace(regex("\d{3}"), m => m.text + ",").rev().trim(",") + "." + cents
  if amount < 0 { text(red)[(#digits)] } else { digits + hide[)] }
}
#let child(node, tag) = node.children.filter(it => type(it) == dictionary and it.tag == tag)
#let accounts = child(xml("data/ledger.xml").first(), "account").map(account => (
  name: account.attrs.name,
  entries: child(account, "entry").map(entry => (note: entry.children.first(), amount: decimal(entry.attrs.amount))),
))

#set page(paper: "a5", flipped: true, margin: 1.5cm, numbering: "– 1 –")
#set text(10pt, number-width: "tabular")
= Accounts
#own-table(columns: (auto, 1fr, 15% + 1em, 6em),
  map: it => if it.y == 0 { (..it, body: strong(it.body), look: (fill: luma(225), align: center)) } else { it },
  [Account], [Entry], cell(colspan: 2)[Amount and share],
  ..for (name, entries) in accounts {
    let total = entries.map(entry => calc.abs(entry.amount)).sum()
    (cell(rowspan: entries.len(), rotate(-90deg, reflow: true, name)),)
    for (note, amount) in entries {
      let share = float(calc.abs(amount) / total)
      (note, cell(money(amount), align: right), cell(align: center, fill: gradient.linear(white, orange).sample(share * 100%))[#calc.round(share * 100)%])
    }
  },
  cell(colspan: 2)[Balance], cell(strong(money(accounts.map(it => it.entries).join().map(it => it.amount).sum())), align: right), [],
)

#bar-table(stroke: (x, y) => (top: if y < 2 { 0.6pt } else { 0pt }))[
  | Quarter | Change | Remark |\
  |:----|----:|:---:|\
  | First | $+4%$ | _as planned_ |\
  | Second | $-1%$ | see `ledger.xml` |
]

= Repayment
#let carried = state("carried", decimal(0))
#show table.cell.where(y: 0): set text(white, weight: "bold")
#table(columns: (auto, 1fr, 1fr, 1fr), align: right, fill: (_, y) => if y == 0 { navy } else if calc.even(y) { luma(242) }, stroke: none,
  table.header[Month][Interest][Repaid][Owed],
  ..{
    let owed = decimal("25000")
    for month in range(1, 31) {
      let interest = calc.round(owed * decimal("0.045") / 12, digits: 2)
      let repaid = calc.min(decimal("900") - interest, owed)
      owed -= repaid
      ([#month], money(interest) + carried.update(sum => sum + interest), money(repaid), money(-owed))
    }
  },
  table.footer(table.cell(colspan: 4, stroke: (top: 0.5pt), context emph[Interest so far: #money(carried.get())])),
)
// shows: 112,845.65
// shows: Interest so far:
