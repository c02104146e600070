#let tip = quoin.element(
  "tip",
  required: ("body",),
  fields: (mark: "A"),
  types: (mark: (content, str, none)),
  view: it => block[*#it.mark #counter(it.func()).display():* #it.body],
)
#set tip(mark: [Hint])
#set quoin.pagination(breaks: "optimal", flush: true)
#show selector(emph).within(heading): it => [inside #it.body]
#show selector(par).follows(heading): set text(blue)
#show quoin.index.group: it => block(strong(it.letter))
#show quoin.index.page.where(main: true): it => underline(it.body)
#show quoin.index.item.where(level: 1): it => block[#it.term at #it.pages.join[, ]]

= A _heading_
#tip[Save often.] <save>
As @save says, brass is copper#quoin.index.entry("copper", main: true) and
zinc#quoin.index.entry("zinc", "alloys").#quoin.index.entry("spelter", see: "zinc")
#quoin.send("notes", to: "following")[A sent note.]

#quoin.wrap(right, gap: 1em, rect(width: 3cm, height: 2cm))
#lorem(60)

#quoin.receive("notes")
#columns(2, balanced: true, quoin.index())
