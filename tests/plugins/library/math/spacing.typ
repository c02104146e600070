--- by-class ---
#let extra(whole, ..parts) = measure(whole).width - parts.pos().map(part => measure(part).width).sum()
#context {
  near(extra($a = b$, $a$, $=$, $b$), 2 * 50pt / 18)
  near(extra($a + b$, $a$, $+$, $b$), 2 * 20pt / 9)
  near(extra($+ b$, $+$, $b$), 0pt)
  near(extra($a, b$, $a$, $,$, $b$), 10pt / 6)
  near(extra($sin x$, $sin$, $x$), 10pt / 6)
  near(extra($a class("relation", b) c$, $a$, $b$, $c$), 2 * 50pt / 18)
  near(extra($script(a + b)$, $script(a)$, $script(+)$, $script(b)$), 0pt)
}

--- white-space-counts-next-to-text ---
#context near(measure($a b$).width, measure($a#none;b$).width)
#context assert(measure($a "if" b$).width > measure($a"if"b$).width)

--- weak-space-vanishes-at-the-edge ---
#context near(measure($dif x$).width, measure($upright(d) x$).width)

--- ems-shrink-in-scripts ---
#context near(measure($script(#h(1em))$).width, 7pt)
#context near(measure($sscript(#h(1em))$).width, 5pt)

--- placeholder-for-each-character ---
#context near(measure($#symbol("\u{1200}\u{fe0f}")$).width, 2 * measure($\u{1200}$).width)
