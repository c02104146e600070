#set page(margin: 0pt)
#set text(top-edge: "baseline")
Here
#pagebreak()
#place(dx: 10pt, dy: 20pt)[There]
