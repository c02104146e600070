--- numbers-count-blocks-only ---
#set math.equation(numbering: "(1)")
$ 7 $ $8$ $ 9 $
// text: 7 (1) 8 9 (2)

--- number-in-the-centre ---
#set math.equation(number-align: center) // error: found `center`

--- alignment-points-line-up ---
$ a + b &#[#metadata(none)<upper>] c \ d &#[#metadata(none)<lower>] e f $
#context near(locate(<upper>).position().x, locate(<lower>).position().x)

--- inline-formula-breaks-after-operators ---
#context assert(measure($a + b = c$, width: 20pt).height > 2 * measure($a$).height)
#context near(measure($a b c d e f$, width: 20pt).height, measure($a$).height)

--- breakable-block ---
#set page(height: 45pt)
#show math.equation: set block(breakable: true)
$ 1 \ 2 \ 3 \ 4 $
// pages: 2

--- font-without-math-data ---
#show math.equation: set text(font: "DejaVu Sans Mono")
$1 / 2$ // warning: no data for mathematics

--- no-font-at-all ---
#show math.equation: set text(font: "Nothing", fallback: false) // warning: no font
$1$ // error: fonts is installed
