// A Factur-X (ZUGFeRD) invoice from invoice.json, or one for each row of a batch:
//
//     quoin batch invoice.typ --data invoices.jsonl --output 'out/{number}.pdf'

#import "factur-x/factur-x.typ": factur-x

#let invoice = if "items" in sys.inputs { sys.inputs } else { json("invoice.json") }
#let seller = (
  address: "Example Press\n2 Specimen Lane\nExampleton",
  country: "DE",
  vat-id: "DE123456789",
)
#let tax-rate = decimal("0.19")
#let terms = "due within 30 days"

#let money(amount) = {
  let cents = str(int(calc.round(amount * 100)))
  let digits = "0" * calc.max(0, 3 - cents.len()) + cents
  [#digits.slice(0, -2).#digits.slice(-2)~€]
}
#let amount(item) = calc.round(item.count * decimal(item.price), digits: 2)
#let net = invoice.items.map(amount).sum()
#let tax = calc.round(net * tax-rate, digits: 2)

#set document(title: [Invoice #invoice.number])
#set text(number-width: "tabular")

#factur-x(
  number: invoice.number,
  date: invoice.date,
  seller: seller,
  buyer: (address: invoice.customer, country: invoice.at("country", default: "DE")),
  items: invoice.items.map(item => (..item, amount: amount(item))),
  tax-rate: tax-rate,
  net: net,
  tax: tax,
  terms: terms,
)

#let (name, ..lines) = seller.address.split("\n")
#align(right)[*#name* \ #lines.join("\n") \ VAT #seller.vat-id]
#v(2em)
#invoice.customer
#v(3em)

= Invoice #invoice.number
Issued on #invoice.date, and #terms.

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
