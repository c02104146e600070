--- defaults ---
$a h alpha Gamma 1$
// text: 𝑎ℎ𝛼Γ1

--- styles ---
$bold(a) upright(a) bb(R) frak(C) sans(a) mono(1) bold(upright(beta))$
// text: 𝒂aℝℭ𝘢𝟷𝛃

--- text-is-upright-unless-asked ---
$"ab" italic("ab")$
// text: ab 𝑎𝑏
