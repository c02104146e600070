#set heading(numbering: "1")
= Results <results>
Some _words_#footnote[A note.] in @results.
- One
  + Two
#table(columns: 2)[a][b][c][d]
$ x^2 $
