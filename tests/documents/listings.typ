// A package's manual, with listings restyled through `raw.line` and a reference read from source.
#import "lib/listings.typ": *
#set page(paper: "a5", margin: 1.5cm, numbering: "1")
#set text(10pt)
#set raw(theme: none)
#set heading(numbering: "1.")
#show: listings
#configure(languages: (py: (name: "Python", color: blue), rust: (name: "Rust", color: orange)))

= Listings
Call `fib(n)` as in @fibonacci; @swap does the work, and `a, b = b, a + b` needs no third name.
#figure(kind: raw, caption: [Fibonacci numbers], once(notes: ("6": <swap>), marks: ((line: 1, start: 4, end: 7, fill: red), (line: 4, start: 11, end: 15, fill: green)))[```py
def fib(n):
    """The n-th number of the sequence, found by a loop that keeps only the last two of them."""

    a, b = 0, 1
    for _ in range(n):
        a, b = b, a + b
    return a
```]) <fibonacci>

#once(offset: 97, range: (2, 4), zebra: none)[```rust
fn main() {
	let names: Vec<&str> = vec!["α", "β"];
	for name in &names { println!("{name}"); }
	assert_eq!(names.len(), 2);
}
```]

#demonstrate(```
= A heading
Some *bold* text,
#twice[and more] $x^2$.
```, twice: body => [#body, #body])

= Reference
#let source = read("lib/format.typ")
#for found in source.matches(regex("(?m)^#let ([\w-]+)\(([^)]*)\)")).sorted(key: m => m.captures.first()) {
  let (name, parameters) = found.captures
  let line = source.slice(0, found.start).split("\n").len()
  terms.item(raw(name), {
    parameters.split(", ").map(parameter => {
      let (key, ..default) = parameter.split(": ")
      emph(key)
      if default != () [ (#type(eval(default.first())), by default #eval(default.first()))]
    }).join(", ", last: " and ")
    [ #box(width: 1fr, repeat(gap: 2pt)[.]) #line]
  })
}
#figure(caption: [The start of the library], raw(source.split("\n").slice(0, 44).join("\n"), block: true))
// shows: as in Listing 1; line 6 does the work
// shows: (int, by default 3)
