--- conversion ---
#test((int("−12"), int(2.9), int(true), float("1e2"), float(50%)), (-12, 2, 1, 100.0, 0.5))

--- not-a-number ---
#int("1.5") // error: expected the digits of an integer, found "1.5"

--- bytes-round-trip ---
#test(int.from-bytes((-2).to-bytes(size: 3, endian: "big"), endian: "big"), -2)
#test(int.from-bytes(bytes((255, 1)), signed: false), 511)
#test(float.from-bytes(0.75.to-bytes(size: 4)), 0.75)

--- powers-and-logarithms ---
#test((calc.pow(-2, 63), calc.pow(2, -2), calc.root(-8, 3), calc.log(1000)), (-9223372036854775807 - 1, 0.25, -2.0, 3.0))

--- overflow ---
#calc.pow(2, 63) // error: too large

--- division ---
#test((calc.rem(-7, 2), calc.rem-euclid(-7, 2), calc.div-euclid(-7, 2), calc.quo(-7, 2)), (-1, 1, -4, -4))
#test((calc.quo(-7.0, 2), calc.gcd(-4, 6), calc.lcm(-4, 6), calc.binom(60, 30)), (-4, 2, 12, 118264581564861424))

--- rounding ---
#test((calc.round(2.5), calc.round(-15, digits: -1), calc.floor(-0.5), calc.fract(-1.25)), (3.0, -20, -1, -0.25))
#test(type(calc.clamp(5, 1, 2.0)), float)

--- decimals-are-exact-and-keep-their-places ---
#test(decimal("0.1") + decimal("0.2"), decimal("0.3"))
#test(str(decimal("1.5") * decimal("2.00")), "3.000")
#test((str(decimal(10) / 4), str(decimal(1) / 8)), ("2.50", "0.125"))
#test(str(decimal(2) / 3), "0.6666666666666666666666666667")
#test(str(calc.round(decimal("-2.345"), digits: 2)), "−2.35")

--- decimal-overflow ---
#(decimal("79228162514264337593543950335") + 1) // error: too large for a decimal

--- decimals-do-not-mix-with-floats ---
#calc.rem(decimal(3), 2.0) // error: a decimal and a float

--- decimal-from-a-typed-float ---
#let computed = 0.5
#test(decimal(computed), decimal("0.5"))
#let _ = decimal(0.1) // warning: `decimal("0.1")`
