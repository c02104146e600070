// An invoice from invoice.json, or one for each row of a batch:
//
//     quoin batch invoice.typ --data invoices.jsonl --output 'out/{number}.pdf'

#let invoice = if "items" in sys.inputs { sys.inputs } else { json("invoice.json") }
#let tax-rate = decimal("0.19")

#let money(amount) = {
  let cents = str(int(calc.round(amount * 100)))
  let digits = "0" * calc.max(0, 3 - cents.len()) + cents
  [#digits.slice(0, -2).#digits.slice(-2)~€]
}
#let amount(item) = item.count * decimal(item.price)
#let net = invoice.items.map(amount).sum()
#let tax = calc.round(net * tax-rate, digits: 2)

#set document(title: [Invoice #invoice.number])
#set text(number-width: "tabular")

#align(right)[*Example Press* \ 2 Specimen Lane \ Exampleton]
#v(2em)
#invoice.customer
#v(3em)

= Invoice #invoice.number
Issued on #invoice.date, and due within 30 days.

#table(
  columns: (1fr, auto, auto, auto),
  align: (left, right, right, right),
  inset: (x: 8pt, y: 6pt),
  stroke: none,
  fill: (_, row) => if row == 0 { luma(235) },
  table.header[*Item*][*Count*][*Price*][*Amount*],
  ..for item in invoice.items {
    (item.name, [#item.count], money(decimal(item.price)), money(amount(item)))
  },
  table.hline(stroke: 0.5pt),
  table.cell(colspan: 3)[Net], money(net),
  table.cell(colspan: 3)[Tax, #(int(100 * tax-rate))%], money(tax),
  table.cell(colspan: 3)[*Total*], strong(money(net + tax)),
)
