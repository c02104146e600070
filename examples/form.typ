// A form to fill in on screen. It also passes `--pdf-standard ua-1`.

#import quoin: form

#set document(title: [Workshop registration])
#set page(paper: "a5")
#set form(fill: rgb("#f2f6fc"), stroke: 0.5pt + gray)

#title()

#grid(
  columns: (auto, 1fr),
  gutter: 1em,
  align: horizon,
  [Name], form.text("name", description: "Your name", width: 100%, required: true),
  [Postcode], form.text("postcode", description: "Your postcode", width: 5em, max-length: 5),
  [Course], form.choice("course", ("Letterpress", "Bookbinding"), value: "Letterpress", description: "The course"),
  [Day], for day in ("Saturday", "Sunday") [
    #form.radio("day", day, checked: day == "Saturday", description: "The day") #day #h(1em)
  ],
  [Remarks], form.text("remarks", description: "Remarks", width: 100%, lines: 4),
)

#form.checkbox("news", description: "Send me the programme") Send me next year's programme.

Signed #form.signature("signature", description: "Your signature", width: 1fr)
