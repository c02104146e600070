// Lecture notes with theorem boxes that break across pages, and references to them.
#import "lib/theorems.typ": *
#set page(paper: "a5", numbering: "1", margin: 1.6cm)
#set text(font: "New Computer Modern", 10pt)
#set par(justify: true)
#set heading(numbering: "1.1")
#set enum(numbering: "(i)")
#show link: set text(blue.darken(30%))
#show: rules

#let theorem = environment("main", "Theorem", boxed(blue))
#let lemma = environment("main", "Lemma", boxed(olive))
#let corollary = environment("corollary", "Corollary", base: "main", boxed(purple))
#let definition = environment("definition", "Definition", depth: 2, boxed(red))
#let example = environment("example", "Example", plain).with(numbering: none)

#outline(target: figure.where(kind: "theorem"), title: [Named results])

= Primes
== Divisibility
#definition[Prime][A number $p in NN$ with $p > 1$ is *prime* if $d divides p ==> d in {1, p}$.] <prime>
#example[The numbers $2$, $3$ and $2^(127) - 1$ are prime; see @prime. @gaps says how sparse they are.]
#lemma[Every $n >= 2$ has a prime factor.] <factor>
#proof[The least divisor $d > 1$ of $n$ has no proper divisor of its own.]
#theorem([Euclid], stroke: 0.5pt + blue)[There are infinitely many primes.] <euclid>
#proof[
  Suppose that $p_1, dots, p_n$ were all. By @factor, some $p_j$ divides
  $ N = 1 + product_(i = 1)^n p_i, quad "although" quad N equiv 1 space (mod p_j). #qed-here $
]
#corollary[There is no largest prime.]
#corollary[Gaps][For each $k$, the numbers $k! + 2, dots, k! + k$ are composite.] <gaps>

= Analysis
#lorem(60)
#theorem[Equivalent forms of compactness][
  For a metric space $(X, d)$, these are equivalent:
  + Every cover $X = union.big_(alpha in A) U_alpha$ by open sets has a finite part that covers.
  + Every sequence $(x_n)_(n in NN)$ has a subsequence with $lim_(k -> oo) d(x_(n_k), x) = 0$.
  + $X$ is complete, and for each $epsilon > 0$,
    $ X subset.eq union.big_(i = 1)^(N(epsilon)) B_epsilon (x_i). $
  #lorem(190)#footnote[The box goes on over the page.]
] <compact>
#proof[
  #lorem(40)
  $ abs(f(x) - f(y)) &<= abs(f(x) - f_n (x)) + abs(f_n (x) - f_n (y)) + abs(f_n (y) - f(y)) \
    &< epsilon / 3 + epsilon / 3 + epsilon / 3 = epsilon #qed-here $
]
== Consequences
#definition[A map is _proper_ if $f^(-1)(K)$ is compact for each compact $K$.]
Unlike @euclid[Proposition], @compact needs the axiom of choice.
// shows: Corollary 1.2.2 says how sparse
// shows: Unlike Proposition 1.2, Theorem 2.1 needs
