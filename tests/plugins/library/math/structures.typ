--- scripts-and-limits ---
#context {
  assert(measure($ sum_(i j k l) $).width < measure($ scripts(sum)_(i j k l) $).width)
  near(measure($ limits(a)^. $).width, measure($ a $).width)
  assert(measure($ sum $).height > measure($ inline(sum) $).height)
}

--- attachments-merge ---
$attach(a_1, t: 2)$
--- same as ---
$a_1^2$

--- primes-join-the-superscript ---
$a'^2$
--- same as ---
$attach(a, tr: primes(#1) 2)$

--- fraction-is-padded ---
#context near(measure($ a / b $).width, measure($ a $).width + 2pt)

--- horizontal-fraction-keeps-parentheses ---
#set math.frac(style: "horizontal")
$(a + b) / c$
// text: (𝑎 + 𝑏)/𝑐

--- skewed-fraction-is-wider ---
#context assert(measure($frac(a, b, style: "skewed")$).width > measure($a / b$).width)

--- delimiters-grow ---
#context near(measure($ lr(|, size: #100pt) $).height, 100pt)
#context assert(measure($ (a / b) $).width > measure($ \( a / b \) $).width)

--- mid-grows-too ---
$ lr(\( a mid(|) b \), size: #50pt) $
--- same as ---
$ lr(\( a class("relation", stretch(|, size: #50pt)) b \), size: #50pt) $

--- stretch ---
#context near(measure($stretch(->, size: #60pt)$).width, 60pt)

--- root-covers-its-radicand ---
#context assert(measure($ sqrt(#box(height: 60pt)) $).height > 60pt)
#context assert(measure($ root(1000, x) $).width > measure($ sqrt(x) $).width)

--- symbols-are-accents ---
#test($hat(a)$.body, math.accent($a$.body, "^"))
#context near(measure($hat(a)$).width, measure($a$).width)

--- long-accent ---
$accent(a, "ab")$ // error: one character

--- brace-keeps-the-baseline ---
$#box[#metadata(none)<a>] overbrace(#box[#metadata(none)<b>] x, y)$
#context near(locate(<a>).position().y, locate(<b>).position().y)

--- cancel-angle-function ---
$cancel(x, angle: #(_ => 30deg))$
--- same as ---
$cancel(x, angle: #30deg)$

--- binomial-without-lower-index ---
$binom(n)$ // error: lower

--- endless-primes ---
$primes(#60000000)$ // error: at most

--- endless-stretch ---
#context assert(measure($stretch(->, size: #100000000pt)$).width < 100000pt)

--- binomial-of-a-computed-number ---
$binom(n, #(1 + 1))$
--- same as ---
$binom(n, 2)$

--- opening-delimiters-can-be-called ---
$chevron.l(x / y, size: #200%)$
--- same as ---
$lr(chevron.l x / y chevron.r, size: #200%)$

--- the-size-of-delimiters-follows-their-content ---
#context near(measure($ lr(| #box(height: 20pt, baseline: 7.5pt) |, size: #300%) $).height, 60pt)

--- stretches-compose ---
#context near(measure($ stretch(stretch(=, size: #30pt), size: #200%) $).width, 60pt)

--- scripts-move-in-past-a-full-base ---
$attach(attach(attach(a, t: 1), b: 2), t: 3, b: 4)$
--- same as ---
$attach(attach(a, t: 1, b: 2), t: 3, b: 4)$

--- a-class-is-that-of-the-whole ---
#context near(measure($class("normal", a + b)$).width, measure($a + b$).width)

--- cancel-follows-the-font-size ---
#set text(20pt)
$cancel(x)$
--- same as ---
#set text(20pt)
$cancel(x, length: #(100% + 6pt), stroke: #1pt)$

--- in-2025-cancel-is-fixed ---
// edition: 2025
#set text(20pt)
$cancel(x, stroke: #red)$
--- same as ---
#set text(20pt)
$cancel(x, length: #(100% + 3pt), stroke: #(0.5pt + red))$

--- an-empty-string-lies-on-the-axis ---
$sqrt("")$
--- same as ---
$sqrt(#box(baseline: -2.5pt))$
