--- defaults ---
$a h alpha Gamma 1$
// text: 𝑎 ℎ 𝛼 Γ 1

--- styles ---
$bold(a) upright(a) bb(R) frak(C) sans(a) mono(1) bold(upright(beta))$
// text: 𝒂 a ℝ ℭ 𝘢 𝟷 𝛃

--- text-is-upright-unless-asked ---
$"ab" italic("ab")$
// text: ab 𝑎𝑏
