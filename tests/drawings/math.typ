// Equations, whose pages are stored.

--- fractions ---
$ a/b + (x + 1)/(y - 1/z) $
Inline $a/b$ and $1/(1 + 1/x)$.

--- fraction-styles ---
$ frac(a, b + c, style: "skewed") quad frac(a, b + c, style: "horizontal") $

--- binomials ---
$ binom(n, k) binom(n, k_1, k_2) $

--- scripts ---
$ x^2_i + e^(x^2) + f'' + attach(T, tl: a, bl: b, tr: c, br: d) $

--- limits ---
$ sum_(i=1)^n integral_0^1 lim_(x -> 0) $
$sum_i^n limits(A)_1 limits(A, inline: #false)_1 scripts(sum)_1$

--- roots ---
$ sqrt(x) + root(3, a/b) + sqrt(sqrt(y^2)) $

--- delimiters ---
$ (a/b) [x] abs(y/2) lr(\{ x mid(|) y/2 \}, size: #150%) $

--- accents ---
$ hat(a) tilde(x y z) arrow(v) dot(i) hat(i, dotless: #false) hat(A, size: #250%) $

--- lines-and-braces ---
$ overline(a b) underline(c) underbrace(x + y, n) overbracket(z, m) $

--- cancelling ---
$ cancel(a) cancel(b c, length: #200%) cancel(d, inverted: #true)
  cancel(e, cross: #true, stroke: #red) cancel(f, angle: #90deg) $

--- vectors ---
$ vec(1, 22) vec(1, 22, align: #right, gap: #1em, delim: "[") $

--- matrices ---
$ mat(1, 22; 333, 4) mat(1, 22; 33, 4; align: #left, row-gap: #1em, column-gap: #2pt, augment: #1) $

--- cases ---
$ cases(1 & "if" x, 22 & "else") cases(a, b, delim: "[", reverse: #true, gap: #1em) $

--- alignment-points ---
$ a &= b + c & "one" \ d + e &= f & "two" $

--- numbers ---
#set math.equation(numbering: "(1)")
$ a = b $
#math.equation(block: true, number-align: start + bottom, alt: "c over d", $c \ d$)

--- spacing-by-class ---
$a + b = -c, sin x dot f(y)! class("relation", z) w thin u quad v$

--- alphabets ---
$ bold(a) upright(b) cal(C) bb(R) frak(g) sans(h) mono(i) Gamma alpha $

--- sizes ---
$display(a/b) inline(a/b) script(a/b) sscript(a/b)$

--- stretching ---
$ a stretch(->, size: #300%)^"far" b stretch(=)_"by rule" c $

--- inline-breaks ---
Text with $a + b + c + d = e + f + g + h + i + j$ inside.

--- block-across-pages ---
#set page(height: 60pt)
#show math.equation: set block(breakable: true)
$ a \ b \ c \ d \ e $
