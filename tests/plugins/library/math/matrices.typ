--- short-rows-are-filled ---
#test(math.mat((1, 2), (3,)).rows, (([#1], [#2]), ([#3], [])))

--- vector-is-a-column ---
$ vec(a, b) $
--- same as ---
$ mat(a; b) $

--- gaps ---
#context near(measure($mat(delim: #none, gap: #9pt, a, a)$).width, 2 * measure($script(a)$).width + 9pt)

--- one-delimiter-implies-the-other ---
#test(math.vec(delim: "[").delim, ("[", "]"))
#test(math.vec(delim: "|").delim, ("|", "|"))

--- letter-as-delimiter ---
#math.vec(delim: "x") // error: delimiter

--- line-counted-from-the-end ---
$ mat(1, 2, 3; augment: #(-1)) $
--- same as ---
$ mat(1, 2, 3; augment: #2) $

--- line-outside ---
$ mat(1, 2; augment: #3) $ // error: 2 columns

--- line-break-in-a-cell ---
$ cases(a \ b) $ // warning: no effect

--- bars-open-and-close ---
#context near(measure($2 vec(a, delim: "|") 2$).width, measure($2vec(a, delim: "|")2$).width)
