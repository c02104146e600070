--- closures-capture-by-value ---
#let step = 1
#let next(x) = x + step
#(step = 10)
#test(next(1), 2)

--- captures-are-read-only ---
#let count = 0
#let bump() = count += 1 // error: cannot change variables from outside
#bump()

--- defaults-are-evaluated-outside ---
#let size = 2
#let grow(size, by: size) = size + by
#test(grow(10), 12)
#test(grow(10, by: 1), 11)

--- a-sink-leaves-room-for-later-parameters ---
#let split(first, ..middle, last, flag: false) = (first, middle.pos(), middle.named(), last, flag)
#test(split(1, 2, 3, 4, extra: 5), (1, (2, 3), (extra: 5), 4, false))
#test(split(..(1, 2), ..(flag: true)), (1, (), (:), 2, true))

--- missing-argument ---
#let add(left, right) = left + right
#add(1) // error: missing argument: right

--- misspelt-argument ---
#let pad(width: 1) = width
#pad(widht: 2) // error: did you mean `width`?

--- misspelt-argument-of-a-set-rule ---
#set heading(numbring: "1") // error: did you mean `numbering`?

--- repeated-calls-are-cheap ---
#let fib(n) = if n < 2 { n } else { fib(n - 1) + fib(n - 2) }
#test(fib(80), 23416728348467685)

--- remembered-calls-follow-their-context ---
#let costly() = { for _ in range(500) {}; text.size }
#context test(costly(), 10pt)
#set text(20pt)
#context test(costly(), 20pt)

--- endless-recursion ---
#let again() = again() // error: deeper than the limit
#again()

--- return-gives-what-was-joined ---
#let word() = { "a"; "b"; return; "c" }
#test(word(), "ab")

--- return-warns-of-lost-content ---
#let number() = { [lost]; return 1 } // warning: throws away
#test(number(), 1)

--- loops-join-and-jump ---
#test(for x in range(9) { if x == 1 { continue }; if x == 4 { break }; (x,) }, (0, 2, 3))
#test(for (key, value) in (a: 1, b: 2) { key * value }, "abb")
#test(for cluster in "e\u{301}a" { (cluster.len(),) }, (3, 1))

--- break-needs-a-loop ---
#let leave() = { break } // error: only allowed inside a loop
#for _ in (1,) { leave() }

--- endless-loop ---
#while true {} // error: always true

--- logic-stops-early ---
#test(false and panic(), false)
#test(true or panic(), true)

--- a-field-is-no-method ---
#(run: x => x).run(1) // error: write `(value.run)(..)`

--- one-call-serves-functions-of-any-shape ---
#let apply(f) = f(1, b: 2, 3)
#test(apply((x, y, a: 8, b: 9) => (x, y, a, b)), (1, 3, 8, 2))
#test(apply((b: 9, y, x) => (x, y, b)), (3, 1, 2))
#test(apply((_, y, b: 9) => (y, b)), (3, 2))
#test(apply((..all, last) => (all.pos(), all.named(), last)), ((1,), (b: 2), 3))

--- an-argument-runs-its-own-call-with-another-function ---
#let fold(steps) = if steps == () { 1 } else { steps.first()(fold(steps.slice(1)), by: 2) }
#test(fold(((n, plus: 5, by: 0) => n * by + plus, (by: 0, n) => n - by)), 3)

--- a-call-that-worked-meets-a-function-without-that-name ---
#for f in ((a, b: 1) => a, (a, c: 1) => a) { f(1, b: 2) } // error: unexpected argument: b

--- a-default-stands-in-only-for-a-missing-item ---
#test(((a: none).at("a", default: 1), (a: 0).at("b", default: 1), (7,).at(-2, default: 1)), (none, 1, 1))

--- whole-numbers-do-not-wrap ---
#let big = 9223372036854775807
#test(big - 1 + 1, big)
#(big * 2) // error: too large
