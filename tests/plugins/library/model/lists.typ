--- markers-change-with-depth ---
- a
  - b
// text: • a ‣ b

--- marker-function ---
#set list(marker: depth => [#depth:])
- a
  - b
// text: 0: a 1: b

--- blank-lines-loosen ---
#show list: it => [#it.tight]
- a

- b
--- same as ---
#false

--- numbers-continue-and-nest ---
#set enum(numbering: "1.a)", full: true)
4. a
+ b
  + c
// text: 4) a 5) b 5.a) c

--- counting-down ---
#enum(reversed: true)[a][b]
// text: 2. a 1. b

--- items-from-a-loop-form-one-list ---
#for name in ("a", "b") [+ #name]
// text: 1. a 2. b

--- items-keep-their-styles ---
- a
#text(red)[- b]
--- same as ---
#list([a], text(red)[b])

--- terms ---
/ Ebb: out
--- same as ---
#terms(terms.item[Ebb][out])

--- pairs-as-items-are-deprecated ---
#terms(([Ebb], [out])) // warning: deprecated
#enum((1, [a])) // warning: deprecated

--- terms-need-pairs ---
#terms(([a],)) // error: a term and a description

--- markers-in-an-array-may-be-any-values ---
#set list(marker: (1, "b"))
- x
  - y
// text: 1 x b y

--- gathered-items-have-their-fields-and-a-location ---
#show enum: it => test(it.children.map(item => item.number), (3, auto))
#show list.item: it => test(type(it.location()), location)
3. a
+ b

- c

--- the-separator-of-a-term-counts-at-the-end-of-a-line ---
#set terms(hanging-indent: 0pt)
#context near(measure(terms.item[a][#block()]).width, measure[*a*].width + 6pt)
