// A formula sheet, with derivatives, brackets and tensors that are computed from their arguments.
#import "lib/physics.typ": *
#set page(paper: "a5", margin: 1.4cm)
#set text(font: "New Computer Modern", 10pt)
#set heading(numbering: "I.")
#set math.equation(numbering: n => numbering("(1.1)", counter(heading).get().first(), n), supplement: [Eq.])
#show heading: it => counter(math.equation).update(0) + it
#show math.equation.where(block: true): it => {
  if it.has("label") or it.numbering == none { return it }
  counter(math.equation).update(n => n - 1)
  math.equation(it.body, block: true, numbering: none)
}
#show ref: it => {
  if it.element == none or it.element.func() != math.equation { return it }
  let at = it.element.location()
  link(at, numbering("(1.1)", counter(heading).at(at).first(), ..counter(math.equation).at(at)))
}
#show: superscripts

= Fields and $sum_i F_i$
$ curl vb(E) &= -pdv(vb(B), t) & quad grad dot vb(E) &= rho / epsilon_0 \
  curl vb(B) &= mu_0 (vb(J) + epsilon_0 pdv(vb(E), t)) & grad dot vb(B) &= 0 $ <maxwell>
$ dv(f, x, [2]), quad pdv(phi, x, y, z, [2, n, 3]), quad dv(, t) evaluated(x^2 / 2)_(t = 0)^1, quad dv(y, x, style: "horizontal") $
$ integral.surf_(partial V) vb(F) dot vu(n) dif A = integral.triple_V grad dot vb(F) dif^3 x $ <gauss>
$ J = jacobian(f_1, f_2; r, theta) = dmat(lambda_1, dots.down, lambda_n, delim: "[", fill: dot) $
From @maxwell and @gauss, with $A^T A = U^+ U = bb(1)$ but $e^T != integral_0^T$, follows the wave equation.

= Quanta
$ i hbar pdv(, t) ket(psi(t)) = [-planck^2 / (2 m) laplace + V(vb(r))] ket(psi(t)) $ <wave>
$ braket(psi, hat(p)^2 / (2 m), phi) = sum_(n, m = 0 \ n != m)^oo braket(psi, n) underbrace(bra(n) T ket(m), T_(n m)) braket(m, phi) $
$ marked(e^(-beta E_n), #red, "weight") slash marked(sum_k e^(-beta E_k), #blue, "partition sum") $
#v(1em)
$ tensor(R, +rho, -sigma, -mu, -nu) = partial_mu tensor(Gamma, +rho, -nu sigma) - cancel(partial_nu tensor(Gamma, +rho, -mu sigma)) + cal(O)(Gamma^2) $
$ integral.cont_gamma f(z) dif z = 2 pi i sum_(a in Set(z, abs(z) < 1/2)) Res_(z = a) f(z), quad "a.e.", $
$ theta(x) := cases(0 & "if" x < 0",", 1/2 quad & "if" x = 0",", 1 & "otherwise.") quad
  sqrt(1 + root(3, x / (1 + display(1 / x)))) $

= Matter
The decay $isotope("Bi", a: 211, z: 83) --> isotope("Tl", a: 207, z: 81) + isotope("He", a: 4, z: 2)$ ignores @wave, and so does
$ #reaction("2H2 + O2 -> 2H2O") wide #reaction("Ca(OH)2 <=> Ca^2+ + 2OH^-") $ <water>
// shows: From (1.1) and (1.2), with
// shows: ignores (2.1), and so does
