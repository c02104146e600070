--- blocks-have-their-own-scope ---
#let x = 1
#{ let x = 2; test(x, 2) }
#[#let x = 3]
#test(x, 1)

--- a-binding-sees-the-one-it-hides ---
#let x = 1
#let x = x + 1
#test(x, 2)

--- emphasis-is-no-scope ---
*a #let x = 5;* #test(x, 5)

--- values-are-copied ---
#let first = (1, (2,))
#let second = first
#second.at(1).push(3)
#test(first, (1, (2,)))
#test(second, (1, (2, 3)))

--- places-nest ---
#let tree = (left: (items: (1, 2)))
#{
  tree.left.items.last() += 5
  tree.right = 0
  tree.at("left").items.insert(0, 9)
}
#test(tree, (left: (items: (9, 1, 7)), right: 0))

--- a-changed-array-gets-a-new-hash ---
#let total(items) = { let sum = 0; for item in items { sum += item }; sum }
#let items = range(200)
#test(total(items), 19900)
#(items.at(0) = 100)
#test(total(items), 20000)

--- unknown-name-suggests-a-variable ---
#let amount = 1
#amuont // error: did you mean `amount`?

--- unknown-name-suggests-a-global ---
#headng[A] // error: did you mean `heading`?

--- unknown-name-in-a-branch-that-never-runs ---
#test(if false { missing } else { 1 }, 1)

--- globals-are-constant ---
#(calc = 1) // error: is a constant

--- temporaries-cannot-change ---
#(1, 2).push(3) // error: temporary value

--- std-reaches-a-hidden-global ---
#let range = 1
#test(std.range(2), (0, 1))

--- destructuring ---
#let (a, (b, _), ..rest, z) = (1, (2, 0), 3, 4, 5)
#test((a, b, rest, z), (1, 2, (3, 4), 5))
#let (width: w, height, ..others) = (width: 1, height: 2, depth: 3)
#test((w, height, others), (1, 2, (depth: 3)))
#((a, b) = (b, a))
#test((a, b), (2, 1))

--- destructuring-counts-items ---
#let (a, b) = (1, 2, 3) // error: expects 2 items, but the array has 3

--- missing-key-suggests-another ---
#(colour: 1).color // error: did you mean `colour`?
