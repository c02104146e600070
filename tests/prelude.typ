// edition: current
// What every snippet test can use.

#let test(found, expected) = if found != expected {
  panic("found " + repr(found) + ", expected " + repr(expected))
}

// For numbers, and for lengths in points.
#let near(found, expected, within: 0.01) = {
  let number(value) = if type(value) == length { value.pt() } else { value }
  if calc.abs(number(found) - number(expected)) > number(within) {
    panic("found " + repr(found) + ", expected about " + repr(expected))
  }
}
