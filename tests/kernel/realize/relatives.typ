--- within-an-ancestor ---
#show selector(emph).within(heading): it => [(#it.body)]
= A #box[*_b_*]
_c_
// text: A (b) c

--- an-element-is-not-within-itself ---
#show selector(strong).within(strong): it => [(#it.body)]
#show strong: it => it
*a #strong[b]*
// text: a (b)

--- within-nests-and-sets ---
#show selector(emph).within(selector(strong).within(list)): set text(20pt)
- *_#context test(text.size, 20pt)_* _#context test(text.size, 10pt)_
*_#context test(text.size, 10pt)_*

--- within-a-label ---
#show selector(strong).within(<aside>): [x]
*a* #box[*b*] <aside>
// text: a x

--- follows-a-sibling ---
#show selector(par).follows(heading): it => block[!#it.body]
zero
= A
#metadata(none)
*one* more

two
= B
- item

three
// text: zero A !one more two B • item three

--- follows-a-group ---
#show selector(heading).follows(list): it => block[!#it.body]
- item
= A
= B
// text: • item !A B

--- in-queries ---
= A _b_
#metadata(none)
one _c_

two
#context test(query(selector(emph).within(heading)).map(it => it.body), ([b],))
#context test(query(selector(par).follows(heading)).len(), 1)

--- a-sibling-is-known-by-its-level ---
#show selector(par).follows(heading.where(level: 1)): it => block[(#it.body)]
= A
b
== C
d
// text: A (b) C d

--- a-notes-text-is-within-its-footnote ---
#show selector(strong).within(footnote): [hit]
*a*#footnote[*b*]
// text: a1 1hit

--- a-wrapped-picture-does-not-come-between ---
#show selector(par).follows(heading): it => block[first]
= H
#quoin.wrap(rect(width: 5pt))
a
// text: H first

--- nor-does-it-for-a-query ---
= H
#quoin.wrap(rect(width: 5pt))
a

#context test(query(selector(par).follows(heading)).len(), 1)
