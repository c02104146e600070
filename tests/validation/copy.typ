// Each line of copy.txt must come back from each reader as it is.
#set page(width: 140cm, height: auto)
#set text(font: ("Libertinus Serif", "Loma", "Lohit Devanagari", "Noto Sans CJK SC"))
#for line in read("copy.txt").split("\n") { par(line) }
