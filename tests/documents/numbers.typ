// A laboratory report: format strings, units, and a table aligned at its decimal marks.
#import "lib/format.typ": *
#set page(paper: "a5", numbering: "1 / 1")
#set text(10pt)
#set par(justify: true)
#show regex("\b[A-Z]{3,}\b"): it => smallcaps(lower(it))
#show regex("(\d+)(st|nd|rd|th)\b"): it => {
  let (number, ending) = it.text.match(regex("(\d+)(\w+)")).captures
  number + super(ending)
}

= Measurements of the 21st of March
The RMS speed was #qty("1.234+-0.005e3", "metre per second") at #qty([293,15], "kelvin"), which gives
#qty(-1234567.891, "kilojoule per mole per kelvin") for the 2nd sample and
#qty($4.7$, "megaohm") for the NTC resistor. #lorem(30)
$ E = #qty("6.626e-34", "kilogram metre^2 per second^2") dot #num(299792458) $
#configure(decimal: ",", group: ".", per: "fraction")
In continental style, that is #qty(1234567.891, "micrometre per second^2"), or
$ a = #qty("9.81+-0.02", "metre per second^2"). $

== Format strings
#for (template, ..values) in (
  ("{} and {}, {{literally}}", 1, "two"), ("{1}{0}{1}", "a", "b"), ("[{:*^11}]", "mid"),
  ("[{:>8.2}] [{:<8.1}]", calc.pi, -2.55), ("{:+08.3}", 1 / 3), ("{:#x} {:#b} {:X}", 255, 5, 48879),
  ("{:,.2} {:_}", 1234567.895, 10000000), ("{:.3e} {:.1e}", 6.02214e23, 0.00012), ("{:.1%}", 0.4567),
  ("{:?} {:?} {:?}", "q\"", (1pt, auto), (a: 2em + 5%)), ("{:,.2}", decimal("19999.995")),
) [- #raw(template) gives #raw(format(template, ..values))]
#format("{name} is {age:03} days old.", name: "The sample", age: 42)

== Readings
#let readings = csv("data/readings.csv", row-type: dictionary)
#let aligned(column) = column.map(cell => context {
  let halves(value) = (value.split(".") + ("",)).slice(0, 2)
  let widths = array.zip(..column.map(halves)).map(side => calc.max(..side.map(part => measure(part).width)))
  let (whole, fraction) = halves(cell)
  box(width: widths.first(), align(end, whole))
  if fraction == "" { hide(".") } else { "." }
  box(width: widths.last(), align(start, fraction))
})
#let mean(values) = values.sum() / values.len()
#let deviation(values) = calc.sqrt(mean(values.map(x => calc.pow(x - mean(values), 2))))
#let columns = ("mass", "volume", "heat").map(key => readings.map(row => row.at(key)))
#let day(text) = datetime(..("year", "month", "day").zip(text.split("-").map(int)).to-dict())
#figure(
  table(
    columns: 4, stroke: none, align: (left,) + (center,) * 3,
    table.hline(), table.header[Day][Mass][Volume][Heat], table.hline(stroke: 0.5pt),
    ..readings.map(row => day(row.day).display("[weekday repr:short] [day padding:none] [month repr:short]"))
      .zip(..columns.map(aligned)).flatten(),
    table.hline(stroke: 0.5pt),
    [Mean], ..columns.map(column => num(fixed(mean(column.map(float)), 2))),
    $sigma$, ..columns.map(column => num(fixed(deviation(column.map(float)), 3))),
    table.hline(),
  ),
  caption: [Readings over #(day(readings.last().day) - day(readings.first().day)).days() days.],
)
// shows: 1,234,567.90 10_000_000
// shows: The sample is 042 days old.
// shows: Readings over 16 days.
