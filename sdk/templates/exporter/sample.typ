One
#pagebreak()
Two
