--- access ---
#let items = (10, 20, 30)
#test((items.first(), items.last(), items.at(-2), items.at(3, default: 0)), (10, 30, 20, 0))
#test((items.slice(1), items.slice(-2, count: 1), items.slice(2, 1)), ((20, 30), (20,), ()))

--- index-out-of-bounds ---
#(1, 2).slice(3) // error: index 3 is out of bounds for an array of length 2

--- ranges ---
#test((range(3), range(2, 9, step: 3), range(3, 0, step: -2), range(3, 3)), ((0, 1, 2), (2, 5, 8), (3, 1), ()))
#test(range(9223372036854775806, 9223372036854775807, step: 5).len(), 1)

--- huge-range ---
#range(99999999999) // error: limit

--- reshaping ---
#test((1, (2, (3,)), ()).flatten(), (1, 2, 3))
#test((1, 0, 2, 0).split(0), ((1,), (2,), ()))
#test((range(5).chunks(2), range(5).chunks(2, exact: true).len()), (((0, 1), (2, 3), (4,)), 2))
#test(range(3).windows(2), ((0, 1), (1, 2)))
#test((1, 2).zip((3, 4, 5), (6, 7)), ((1, 3, 6), (2, 4, 7)))
#test(("a", "b").enumerate(start: 1).map(array.rev).to-dict(), (a: 1, b: 2))
#test(("a", "b", "c").join(", ", last: " or "), "a, b or c")

--- traversal ---
#test((range(6).find(n => n > 3), range(6).position(n => n > 9)), (4, none))
#test((range(4).filter(calc.odd).sum(), range(1, 5).product()), (4, 24))
#test((range(4).fold(1, (total, n) => 2 * total + n), ().reduce(calc.max)), (27, none))

--- sorting-is-stable ---
#test(("bb", "a", "cc", "d").sorted(key: str.len), ("a", "d", "bb", "cc"))
#test((1, 3, 2).sorted(by: (a, b) => a >= b), (3, 2, 1))

--- an-order-that-contradicts-itself-loses-nothing ---
#test(range(50).sorted(by: (a, b) => calc.odd(a * b + a)).sorted(), range(50))

--- dedup-follows-equality ---
#test((1, 1.0, "1", decimal(1), (1,), (1.0,)).dedup(), (1, "1", (1,)))
#test((0.0, -0.0, 0).dedup().len(), 1)
