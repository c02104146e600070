// Format strings, numbers and units, parsed with regular expressions.

#let group-digits(digits, separator, size: 3) = {
  digits.clusters().rev().chunks(size).map(chunk => chunk.rev().join()).rev().join(separator)
}

#let fixed(value, places) = {
  let (whole, ..fraction) = str(calc.round(calc.abs(value), digits: places)).split(".")
  let fraction = fraction.at(0, default: "")
  whole + if places > 0 { "." + fraction + "0" * (places - fraction.len()) }
}

#let spec-pattern = regex(`(?x)
  ^(?:(?P<fill>.)?(?P<align>[<^>]))?
  (?P<sign>\+)? (?P<prefix>\#)? (?P<zero>0)?
  (?P<width>\d+)? (?P<group>[,_])? (?:\.(?P<places>\d+))? (?P<kind>[?bxXoe%])?$`.text)

#let format-value(value, spec) = {
  let found = spec.match(spec-pattern)
  assert.ne(found, none, message: "bad format: " + spec)
  let (fill, side, sign, prefix, zero, width, group, places, kind) = found.captures
  let width = int(if width == none { 0 } else { width })
  let is-number = type(value) in (int, float, decimal)
  let body = if kind == "?" { repr(value) } else if not is-number { str(value) } else if kind in ("b", "o", "x", "X") {
    let digits = str(calc.abs(value), base: (b: 2, o: 8, x: 16).at(lower(kind)))
    if prefix != none { "0" + lower(kind) } + if kind == "X" { upper(digits) } else { digits }
  } else if kind == "e" {
    let exponent = calc.floor(calc.log(calc.abs(value)))
    fixed(value / calc.pow(10.0, exponent), int(places)) + "e" + repr(exponent)
  } else {
    let scaled = if kind == "%" { value * 100 } else { value }
    let digits = if places == none { str(calc.abs(scaled)) } else { fixed(scaled, int(places)) }
    if group != none { digits = digits.replace(regex("^\d+"), m => group-digits(m.text, group)) }
    digits + if kind == "%" { "%" }
  }
  let sign = if is-number and value < 0 { "-" } else { sign }
  let missing = calc.max(0, width - (sign + body).codepoints().len())
  if zero != none { return sign + "0" * missing + body }
  let fill = if fill == none { " " } else { fill }
  let before = (if side == "^" { calc.quo(missing, 2) }
    else if side == ">" or (side == none and is-number) { missing } else { 0 })
  fill * before + sign + body + fill * (missing - before)
}

#let format(template, ..values) = {
  let (output, copied, next) = ("", 0, 0)
  for (start, end, text, captures) in template.matches(regex("\{\{|\}\}|\{([\w-]*)(?::([^}]*))?\}")) {
    output += template.slice(copied, start)
    copied = end
    if text in ("{{", "}}") { output += text.first(); continue }
    let (key, spec) = captures
    if key == "" { key = next; next += 1 } else if key.contains(regex("^\d+$")) { key = int(key) }
    output += format-value(values.at(key), if spec == none { "" } else { spec })
  }
  output + template.slice(copied)
}

#let settings = state("number-settings", (decimal: ".", group: sym.space.thin, per: "power"))
#let configure(..changes) = settings.update(old => old + changes.named())

#let to-text(it) = {
  if type(it) != content { str(it) }
  else if it.has("text") { it.text }
  else if it.has("children") { it.children.map(to-text).join() }
  else if it.has("body") { to-text(it.body) }
  else if it == [ ] { " " }
}

#let parse-number(source) = {
  let clean = to-text(source).replace("−", "-").replace(regex("\s"), "")
  let parts = clean.match(regex("^([+-])?(\d*)(?:[.,](\d+))?(?:\+-([\d.]+))?(?:[eE]([+-]?\d+))?$")).captures
  ("sign", "whole", "fraction", "error", "exponent").zip(parts, exact: true).to-dict()
}

#let num(source) = context {
  let (decimal: mark, group) = settings.get()
  let (sign, whole, fraction, error, exponent) = parse-number(source)
  let body = if whole.len() > 4 { group-digits(whole, group) } else { whole }
  if fraction != none { body += math.class("normal", mark) + fraction }
  if sign == "-" { body = math.class("unary", sym.minus) + body }
  if error != none { body = $body plus.minus error$ }
  if error != none and exponent != none { body = math.lr($(body)$) }
  if exponent != none { body = $body times 10^#int(exponent)$ }
  math.equation(body)
}

#let prefixes = (kilo: "k", milli: "m", micro: "µ", mega: "M", "": "")
#let units = (metre: "m", second: "s", gram: "g", ohm: "Ω", kelvin: "K", joule: "J", mole: "mol")
#let unit(source) = context {
  let (above, below, sign) = ((), (), 1)
  for word in source.split() {
    if word == "per" { sign = -1; continue }
    let (name, ..power) = word.split("^")
    let prefix = prefixes.keys().find(prefix => name.starts-with(prefix))
    let body = prefixes.at(prefix) + units.at(name.trim(prefix, at: start, repeat: false))
    let power = int(power.at(0, default: 1))
    let is-below = sign < 0 and settings.get().per == "fraction"
    if not is-below { power *= sign }
    let piece = "upright(\"" + body + "\")" + if power != 1 { "^(" + repr(power) + ")" }
    if is-below { below.push(piece) } else { above.push(piece) }
    sign = 1
  }
  let joined = above.join(" thin ")
  eval(if below == () { joined } else { "(" + joined + ")/(" + below.join(" thin ") + ")" }, mode: "math")
}
#let qty(value, name) = $#num(value) thin #unit(name)$
