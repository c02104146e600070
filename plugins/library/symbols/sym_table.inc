// The names that Typst 0.14 and 0.15 give; symbol_table.h describes the format.
R"table(
AA =𝔸
Alpha =Α
BB =𝔹
Beta =Β
CC =ℂ
Chi =Χ
DD =𝔻
Delta =Δ
Digamma =Ϝ
EE =𝔼
Epsilon =Ε
Eta =Η
FF =𝔽
GG =𝔾
Gamma =Γ
HH =ℍ
II =𝕀
Im =ℑ
Iota =Ι
JJ =𝕁
KK =𝕂
Kai -=Ϗ
Kappa =Κ
LL =𝕃
Lambda =Λ
MM =𝕄
Mu =Μ
NN =ℕ
Nu =Ν
OO =𝕆
Omega =Ω inv=℧
Omicron =Ο
PP =ℙ
Phi =Φ
Pi =Π
Psi =Ψ
QQ =ℚ
RR =ℝ
Re =ℜ
Rho =Ρ
SS =𝕊
Sha =Ш
Sigma =Σ
TT =𝕋
Tau =Τ
Theta =Θ alt=ϴ
UU =𝕌
Upsilon =Υ
VV =𝕍
WW =𝕎
XX =𝕏
Xi =Ξ
YY =𝕐
ZZ =ℤ
Zeta =Ζ
acute =´ double=˝
afghani =؋
alef -=א
aleph =א
alpha =α
amp =& inv=⅋
and =∧ big=⋀ curly=⋏ dot=⟑ double=⩓
angle =∠ -l=⟨ -l.curly=⧼ -l.dot=⦑ -l.double=⟪ -r=⟩ -r.curly=⧽ -r.dot=⦒ -r.double=⟫ acute=⦟ arc=∡
  arc.rev=⦛ azimuth=⍼ obtuse=⦦ -oblique=⦦ rev=⦣ right=∟ right.rev=⯾ right.arc=⊾ right.dot=⦝
  right.square=⦜ -right.sq=⦜ s=⦞ spatial=⟀ spheric=∢ spheric.rev=⦠ spheric.t=⦡ -spheric.top=⦡
angstrom =Å
angzarr =⍼
approx =≈ eq=≊ not=≉ +hat=⩯
arrow r=→ r.long.bar=⟼ r.bar=↦ r.curve=⤷ r.turn=⮎ r.dashed=⇢ r.dotted=⤑ r.double=⇒
  r.double.bar=⤇ r.double.long=⟹ r.double.long.bar=⟾ r.double.not=⇏ r.double.struck=⤃
  r.filled=➡\u{FE0E} r.hook=↪\u{FE0E} r.long=⟶ r.long.squiggly=⟿ r.loop=↬ r.not=↛ r.quad=⭆
  r.squiggly=⇝ r.stop=⇥ r.stroked=⇨ r.struck=⇸ r.dstruck=⇻ r.tail=↣ r.tail.struck=⤔
  r.tail.dstruck=⤕ r.tilde=⥲ r.triple=⇛ r.twohead=↠ r.twohead.bar=⤅ r.twohead.struck=⤀
  r.twohead.dstruck=⤁ r.twohead.tail=⤖ r.twohead.tail.struck=⤗ r.twohead.tail.dstruck=⤘ r.open=⇾
  r.wave=↝ l=← l.bar=↤ l.curve=⤶ l.turn=⮌ l.dashed=⇠ l.dotted=⬸ l.double=⇐ l.double.bar=⤆
  l.double.long=⟸ l.double.long.bar=⟽ l.double.not=⇍ l.double.struck=⤂ l.filled=⬅\u{FE0E}
  l.hook=↩\u{FE0E} l.long=⟵ l.long.bar=⟻ l.long.squiggly=⬳ l.loop=↫ l.not=↚ l.quad=⭅
  l.squiggly=⇜ l.stop=⇤ l.stroked=⇦ l.struck=⇷ l.dstruck=⇺ l.tail=↢ l.tail.struck=⬹
  l.tail.dstruck=⬺ l.tilde=⭉ l.triple=⇚ l.twohead=↞ l.twohead.bar=⬶ l.twohead.struck=⬴
  l.twohead.dstruck=⬵ l.twohead.tail=⬻ l.twohead.tail.struck=⬼ l.twohead.tail.dstruck=⬽ l.open=⇽
  l.wave=↜ t=↑ t.bar=↥ t.curve=⤴\u{FE0E} t.turn=⮍ t.dashed=⇡ t.double=⇑ t.filled=⬆\u{FE0E}
  t.quad=⟰ t.stop=⤒ t.stroked=⇧ t.struck=⤉ t.dstruck=⇞ t.triple=⤊ t.twohead=↟ b=↓ b.bar=↧
  b.curve=⤵\u{FE0E} b.turn=⮏ b.dashed=⇣ b.double=⇓ b.filled=⬇\u{FE0E} b.quad=⟱ b.stop=⤓
  b.stroked=⇩ b.struck=⤈ b.dstruck=⇟ b.triple=⤋ b.twohead=↡ l.r=↔\u{FE0E} l.r.double=⇔
  l.r.double.long=⟺ l.r.double.not=⇎ l.r.double.struck=⤄ l.r.filled=⬌ l.r.long=⟷ l.r.not=↮
  l.r.stroked=⬄ l.r.struck=⇹ l.r.dstruck=⇼ l.r.open=⇿ l.r.wave=↭ t.b=↕\u{FE0E} t.b.double=⇕
  t.b.filled=⬍ t.b.stroked=⇳ tr=↗\u{FE0E} +tr.bar=🢹 tr.double=⇗ tr.filled=⬈ tr.hook=⤤
  tr.stroked=⬀ br=↘\u{FE0E} +br.bar=🢺 br.double=⇘ br.filled=⬊ br.hook=⤥ br.stroked=⬂
  tl=↖\u{FE0E} +tl.bar=🢸 tl.double=⇖ tl.filled=⬉ tl.hook=⤣ tl.stroked=⬁ bl=↙\u{FE0E} +bl.bar=🢻
  bl.double=⇙ bl.filled=⬋ bl.hook=⤦ bl.stroked=⬃ tl.br=⤡ tr.bl=⤢ ccw=↺ ccw.half=↶ cw=↻ cw.half=↷
  zigzag=↯
arrowhead t=⌃ b=⌄
arrows rr=⇉ ll=⇇ tt=⇈ bb=⇊ lr=⇆ lr.stop=↹ rl=⇄ +rl.long=🣐 tb=⇅ bt=⇵ rrr=⇶ lll=⬱
ast op=∗ op.o=⊛ basic=*\u{FE0E} low=⁎ double=⁑ triple=⁂ -small=﹡ -circle=⊛ square=⧆
asymp =≍ not=≭
at =@
backslash =\u{5C} o=⦸ -circle=⦸ not=⧷
bag l=⟅ r=⟆
baht =฿
ballot =☐ cross=☒ check=☑\u{FE0E} check.heavy=🗹
bar v=| v.double=‖ v.triple=⦀ v.broken=¦ v.o=⦶ -v.circle=⦶ h=―
because =∵
bet -=ב
beta =β alt=ϐ
beth =ב
bitcoin =₿
bot =⊥
bowtie +stroked=⋈ +stroked.big=⨝ +stroked.big.l=⟕ +stroked.big.r=⟖ +stroked.big.l.r=⟗ +filled=⧓
  +filled.l=⧑ +filled.r=⧒
brace l={ l.stroked=⦃ -l.double=⦃ r=} r.stroked=⦄ -r.double=⦄ t=⏞ b=⏟
bracket l=[ l.tick.t=⦍ l.tick.b=⦏ l.stroked=⟦ -l.double=⟦ r=] r.tick.t=⦐ r.tick.b=⦎ r.stroked=⟧
  -r.double=⟧ t=⎴ b=⎵
breve =˘
bullet =• op=∙ o=⦿ stroked=◦ stroked.o=⦾ hole=◘ hyph=⁃ tri=‣ l=⁌ r=⁍
caret =‸
caron =ˇ
cc =🅭 by=🅯 nc=🄏 nd=⊜ public=🅮 sa=🄎 zero=🄍
cedi =₵
ceil l=⌈ r=⌉
cent =¢
checkmark =✓ light=🗸 heavy=✔\u{FE0E}
chevron l=⟨ l.curly=⧼ l.dot=⦑ l.closed=⦉ l.double=⟪ r=⟩ r.curly=⧽ r.dot=⦒ r.closed=⦊
  r.double=⟫
chi =χ
circle stroked=○ stroked.tiny=∘ stroked.small=⚬ stroked.big=◯ filled=● filled.tiny=⦁
  filled.small=∙ filled.big=⬤ dotted=◌ -nested=⊚
co =℅
colon =: currency=₡ double=∷ tri=⁝ tri.op=⫶ eq=≔ double.eq=⩴
comma =, inv=⸲ rev=⹁
complement =∁
compose =∘ o=⊚
control.ack +=␆
control.bel +=␇
control.bs +=␈
control.can +=␘
control.cr +=␍
control.dc +one=␑ +two=␒ +three=␓ +four=␔
control.del +=␡
control.dle +=␐
control.em +=␙
control.enq +=␅
control.eot +=␄
control.esc +=␛
control.etb +=␗
control.etx +=␃
control.ff +=␌
control.fs +=␜
control.gs +=␝
control.ht +=␉
control.lf +=␊
control.nak +=␕
control.nl +=␤
control.nul +=␀
control.rs +=␞
control.si +=␏
control.so +=␎
control.soh +=␁
control.sp +=␠
control.stx +=␂
control.sub +=␚
control.syn +=␖
control.us +=␟
control.vt +=␋
convolve =∗ o=⊛
copyleft =🄯
copyright =©\u{FE0E} sound=℗
corner l.t=⌜ l.b=⌞ r.t=⌝ r.b=⌟
crossmark =✗ heavy=✘
currency =¤
dagger =† double=‡ triple=⹋ l=⸶ r=⸷ inv=⸸
dalet -=ד
daleth =ד
dash en=– em=— em.two=⸺ em.three=⸻ fig=‒ colon=∹ o=⊝ -circle=⊝ wave=〜 wave.double=〰\u{FE0E}
degree =°
delta =δ
diaer =¨
diameter =⌀
diamond stroked=◇ stroked.small=⋄ stroked.medium=⬦ stroked.dot=⟐ filled=◆ filled.medium=⬥
  filled.small=⬩
die six=⚅ five=⚄ four=⚃ three=⚂ two=⚁ one=⚀
diff -=∂
digamma =ϝ
div =÷ o=⨸ slanted.o=⦼ -circle=⨸
divides =∣ not=∤ not.rev=⫮ struck=⟊
dollar =$
dong =₫
dorome =߾
dot op=⋅ basic=. c=· o=⊙ o.big=⨀ -circle=⊙ -circle.big=⨀ square=⊡ double=¨ triple=\u{20DB}
  quad=\u{20DC}
dotless i=ı j=ȷ
dots h.c=⋯ h=… v=⋮ down=⋱ up=⋰
dram =֏
earth =🜨 alt=♁
ell =ℓ
ellipse stroked.h=⬭ stroked.v=⬯ filled.h=⬬ filled.v=⬮
emptyset =∅ +zero=∅\u{FE00} arrow.r=⦳ arrow.l=⦴ bar=⦱ circle=⦲ rev=⦰
epsilon =ε alt=ϵ alt.rev=϶
eq == +ast=⩮ star=≛ o=⊜ -circle=⊜ colon=≕ +dot=≐ dots=≑ dots.down=≒ dots.up=≓ def=≝ delta=≜
  equi=≚ est=≙ gt=⋝ lt=⋜ m=≞ not=≠ prec=⋞ quest=≟ -small=﹦ succ=⋟ triple=≡ triple.not=≢ quad=≣
equiv =≡ not=≢
errorbar square.stroked=⧮ square.filled=⧯ diamond.stroked=⧰ diamond.filled=⧱ circle.stroked=⧲
  circle.filled=⧳
eta =η
euro =€
excl =! double=‼\u{FE0E} inv=¡ quest=⁉\u{FE0E}
exists =∃ not=∄
fence l=⧘ l.double=⧚ r=⧙ r.double=⧛ dotted=⦙
flat =♭ t=𝄬 b=𝄭 double=𝄫 quarter=𝄳
floor l=⌊ r=⌋
floral =❦ l=☙ r=❧
forall =∀
forces =⊩ not=⊮
franc -=₣
frown =⌢
gamma =γ
gender.female =♀\u{FE0E} double=⚢ male=⚤
gender.intersex =⚥
gender.male =♂\u{FE0E} double=⚣ female=⚤ stroke=⚦ stroke.t=⚨ stroke.r=⚩
gender.neuter =⚲
gender.trans =⚧\u{FE0E}
gimel =ג
gimmel -=ג
gradient =∇
grave =`
gt => o=⧁ -circle=⧁ dot=⋗ +quest=⩼ approx=⪆ +arc=⪧ +arc.eq=⪩ +closed=⊳ +closed.eq=⊵
  +closed.eq.not=⋭ +closed.not=⋫ double=≫ +double.nested=⪢ eq=≥ eq.slant=⩾ eq.lt=⋛ eq.not=≱
  equiv=≧ lt=≷ lt.not=≹ neq=⪈ napprox=⪊ nequiv=≩ not=≯ ntilde=⋧ -small=﹥ tilde=≳ tilde.not=≵
  tri=⊳ tri.eq=⊵ tri.eq.not=⋭ tri.not=⋫ triple=⋙ triple.nested=⫸
guarani =₲
harpoon rt=⇀ rt.bar=⥛ rt.stop=⥓ rb=⇁ rb.bar=⥟ rb.stop=⥗ lt=↼ lt.bar=⥚ lt.stop=⥒ lb=↽ lb.bar=⥞
  lb.stop=⥖ tl=↿ tl.bar=⥠ tl.stop=⥘ tr=↾ tr.bar=⥜ tr.stop=⥔ bl=⇃ bl.bar=⥡ bl.stop=⥙ br=⇂
  br.bar=⥝ br.stop=⥕ lt.rt=⥎ lb.rb=⥐ lb.rt=⥋ lt.rb=⥊ tl.bl=⥑ tr.br=⥏ tl.br=⥍ tr.bl=⥌
harpoons rtrb=⥤ blbr=⥥ bltr=⥯ lbrb=⥧ ltlb=⥢ ltrb=⇋ ltrt=⥦ rblb=⥩ rtlb=⇌ rtlt=⥨ tlbr=⥮ tltr=⥣
hash =#\u{FE0E}
hat =^
hexa stroked=⬡ filled=⬢
hourglass stroked=⧖ filled=⧗
hryvnia =₴
hyph =‐ minus=- nobreak=‑ point=‧ soft=\u{AD}
image =⊷
in =∈ not=∉ rev=∋ rev.not=∌ rev.small=∍ small=∊
infinity =∞ bar=⧞ incomplete=⧜ tie=⧝
integral =∫ arrow.hook=⨗ ccw=⨑ cont=∮ cont.ccw=∳ cont.cw=∲ cw=∱ dash=⨍ dash.double=⨎ double=∬
  quad=⨌ inter=⨙ -sect=⨙ slash=⨏ square=⨖ surf=∯ times=⨘ triple=∭ union=⨚ vol=∰
inter =∩ +serif=∩\u{FE00} and=⩄ big=⋂ dot=⩀ double=⋒ sq=⊓ +sq.serif=⊓\u{FE00} sq.big=⨅
  sq.double=⩎
interleave =⫴ big=⫼ struck=⫵
interrobang =‽ inv=⸘
iota =ι inv=℩
join =⨝ r=⟖ l=⟕ l.r=⟗
jupiter =♃
kai -=ϗ
kappa =κ alt=ϰ
kip =₭
lambda =λ
laplace =∆
lari =₾
lat =⪫ eq=⪭
lira =₺
lozenge stroked=◊ stroked.small=⬫ stroked.medium=⬨ filled=⧫ filled.small=⬪ filled.medium=⬧
lrm =\u{200E}
lt =< o=⧀ -circle=⧀ dot=⋖ +quest=⩻ approx=⪅ +arc=⪦ +arc.eq=⪨ +closed=⊲ +closed.eq=⊴
  +closed.eq.not=⋬ +closed.not=⋪ double=≪ +double.nested=⪡ eq=≤ eq.slant=⩽ eq.gt=⋚ eq.not=≰
  equiv=≦ gt=≶ gt.not=≸ neq=⪇ napprox=⪉ nequiv=≨ not=≮ ntilde=⋦ -small=﹤ tilde=≲ tilde.not=≴
  tri=⊲ tri.eq=⊴ tri.eq.not=⋬ tri.not=⋪ triple=⋘ triple.nested=⫷
macron =¯
maltese =✠
manat =₼
mapsfrom +=↤ +long=⟻
mapsto =↦ long=⟼
mars =♂\u{FE0E}
mercury =☿
minus =− o=⊖ -circle=⊖ dot=∸ plus=∓ square=⊟ tilde=≂ triangle=⨺
miny =⧿
models =⊧
mu =μ
multimap =⊸ double=⧟
mustache l=⎰ r=⎱
nabla =∇
naira =₦
natural =♮ t=𝄮 b=𝄯
neptune =♆ alt=⯉
not =¬
note up=🎜 down=🎝 whole=𝅝 half=𝅗𝅥 quarter=𝅘𝅥 quarter.alt=♩ eighth=𝅘𝅥𝅮 eighth.alt=♪ eighth.beamed=♫
  sixteenth=𝅘𝅥𝅯 sixteenth.beamed=♬ grace=𝆕 grace.slash=𝆔
nothing =∅ +zero=∅\u{FE00} arrow.r=⦳ arrow.l=⦴ bar=⦱ circle=⦲ rev=⦰
nu =ν
numero =№
omega =ω
omicron =ο
oo =∞
or =∨ big=⋁ curly=⋎ dot=⟇ double=⩔
original =⊶
parallel =∥ struck=⫲ o=⦷ -circle=⦷ eq=⋕ equiv=⩨ not=∦ slanted.eq=⧣ slanted.eq.tilde=⧤
  slanted.equiv=⧥ tilde=⫳
parallelogram stroked=▱ filled=▰
paren l=( l.flat=⟮ l.closed=⦇ l.stroked=⦅ -l.double=⦅ r=) r.flat=⟯ r.closed=⦈ r.stroked=⦆
  -r.double=⦆ t=⏜ b=⏝
partial =∂
pataca =$
pee +=℘
penta stroked=⬠ filled=⬟
percent =%
permille =‰
permyriad =‱
perp =⟂ o=⦹ -circle=⦹
peso =$ philippine=₱
phi =φ alt=ϕ
pi =π alt=ϖ
pilcrow =¶ rev=⁋
planck =ħ -reduce=ħ
plus =+ o=⊕ o.l=⨭ o.r=⨮ o.arrow=⟴ o.big=⨁ -circle=⊕ -circle.arrow=⟴ -circle.big=⨁ dot=∔ double=⧺
  minus=± -small=﹢ square=⊞ triangle=⨹ triple=⧻ +hat=⨣
pound =£
power standby=⏻ on=⏽ off=⭘ on.off=⏼ sleep=⏾
prec =≺ approx=⪷ curly.eq=≼ curly.eq.not=⋠ double=⪻ eq=⪯ equiv=⪳ napprox=⪹ neq=⪱ nequiv=⪵
  not=⊀ ntilde=⋨ tilde=≾
prime =′ rev=‵ double=″ double.rev=‶ triple=‴ triple.rev=‷ quad=⁗
product =∏ co=∐
prop =∝
psi =ψ
qed =∎
quest =? double=⁇ excl=⁈ inv=¿
quote double=" single=' l.double=“ l.single=‘ r.double=” r.single=’ chevron.l.double=«
  chevron.l.single=‹ chevron.r.double=» chevron.r.single=› -angle.l.double=« -angle.l.single=‹
  -angle.r.double=» -angle.r.single=› high.double=‟ high.single=‛ low.double=„ low.single=‚
ratio =∶
rect stroked.h=▭ stroked.v=▯ filled.h=▬ filled.v=▮
refmark =※
rest whole=𝄻 multiple=𝄺 multiple.measure=𝄩 half=𝄼 quarter=𝄽 eighth=𝄾 sixteenth=𝄿
rho =ρ alt=ϱ
riel =៛
riyal +=⃁
rlm =\u{200F}
ruble =₽
rupee indian=₹ generic=₨ tamil=௹ wancho=𞋿
saturn =♄
sect -=∩ -and=⩄ -big=⋂ -dot=⩀ -double=⋒ -sq=⊓ -sq.big=⨅ -sq.double=⩎
section =§
semi =; inv=⸵ rev=⁏
sha =ш
sharp =♯ t=𝄰 b=𝄱 double=𝄪 quarter=𝄲
shekel =₪
shell l=❲ l.stroked=⟬ l.filled=⦗ -l.double=⟬ r=❳ r.stroked=⟭ r.filled=⦘ -r.double=⟭ t=⏠ b=⏡
shin -=ש
sigma =σ alt=ς
slash =/ o=⊘ double=⫽ triple=⫻ big=⧸
smash =⨳
smile =⌣
smt =⪪ eq=⪬
som =⃀
space =\u{20} nobreak=\u{A0} nobreak.narrow=\u{202F} en=\u{2002} quad=\u{2003} third=\u{2004}
  quarter=\u{2005} sixth=\u{2006} med=\u{205F} fig=\u{2007} punct=\u{2008} thin=\u{2009}
  hair=\u{200A}
spacebar +=␣
square stroked=□ stroked.tiny=▫\u{FE0E} stroked.small=◽\u{FE0E} stroked.medium=◻\u{FE0E}
  stroked.big=⬜\u{FE0E} stroked.dotted=⬚ stroked.rounded=▢ filled=■ filled.tiny=▪\u{FE0E}
  filled.small=◾\u{FE0E} filled.medium=◼\u{FE0E} filled.big=⬛\u{FE0E}
star op=⋆ stroked=☆ filled=★
subset =⊂ +approx=⫉ +closed=⫏ +closed.eq=⫑ dot=⪽ double=⋐ eq=⊆ +eq.dot=⫃ eq.not=⊈ eq.sq=⊑
  eq.sq.not=⋢ +equiv=⫅ neq=⊊ +nequiv=⫋ not=⊄ +plus=⪿ sq=⊏ sq.neq=⋤ +tilde=⫇ +times=⫁
succ =≻ approx=⪸ curly.eq=≽ curly.eq.not=⋡ double=⪼ eq=⪰ equiv=⪴ napprox=⪺ neq=⪲ nequiv=⪶
  not=⊁ ntilde=⋩ tilde=≿
suit club.filled=♣\u{FE0E} club.stroked=♧ diamond.filled=♦\u{FE0E} diamond.stroked=♢
  heart.filled=♥\u{FE0E} heart.stroked=♡ spade.filled=♠\u{FE0E} spade.stroked=♤
sum =∑ integral=⨋
sun =☉
supset =⊃ +approx=⫊ +closed=⫐ +closed.eq=⫒ dot=⪾ double=⋑ eq=⊇ +eq.dot=⫄ eq.not=⊉ eq.sq=⊒
  eq.sq.not=⋣ +equiv=⫆ neq=⊋ +nequiv=⫌ not=⊅ +plus=⫀ sq=⊐ sq.neq=⋥ +tilde=⫈ +times=⫂
tack r=⊢ r.not=⊬ r.long=⟝ r.short=⊦ r.double=⊨ +rr=⊨ r.double.not=⊭ +rr.not=⊭ +rrr=⫢ l=⊣
  l.long=⟞ l.short=⫞ l.double=⫤ +ll=⫤ t=⊥ t.big=⟘ t.double=⫫ +tt=⫫ t.short=⫠ b=⊤ b.big=⟙
  b.double=⫪ +bb=⫪ b.short=⫟ l.r=⟛
taka =৳
taman =߿
tau =τ
tenge =₸
therefore =∴
theta =θ alt=ϑ
tilde op=∼ basic=~ dot=⩪ eq=≃ eq.not=≄ eq.rev=⋍ equiv=≅ equiv.not=≇ nequiv=≆ not=≁ rev=∽
  rev.equiv=≌ triple=≋
times =× big=⨉ o=⊗ o.l=⨴ o.r=⨵ o.hat=⨶ o.big=⨂ -circle=⊗ -circle.big=⨂ div=⋇ three.l=⋋ three.r=⋌
  l=⋉ r=⋊ square=⊠ triangle=⨻
tiny =⧾
togrog =₮
top =⊤
trademark =™\u{FE0E} registered=®\u{FE0E} service=℠
triangle stroked.t=△ stroked.b=▽ stroked.r=▷ stroked.l=◁ stroked.bl=◺ stroked.br=◿
  stroked.tl=◸ stroked.tr=◹ stroked.small.t=▵ stroked.small.b=▿ stroked.small.r=▹
  stroked.small.l=◃ stroked.rounded=🛆 stroked.nested=⟁ stroked.dot=◬ filled.t=▲ filled.b=▼
  filled.r=▶\u{FE0E} filled.l=◀\u{FE0E} filled.bl=◣ filled.br=◢ filled.tl=◤ filled.tr=◥
  filled.small.t=▴ filled.small.b=▾ filled.small.r=▸ filled.small.l=◂
underscore +=_
union =∪ +serif=∪\u{FE00} arrow=⊌ big=⋃ dot=⊍ dot.big=⨃ double=⋓ minus=⩁ or=⩅ plus=⊎ plus.big=⨄
  sq=⊔ +sq.serif=⊔\u{FE00} sq.big=⨆ sq.double=⩏
upsilon =υ
uranus =⛢ alt=♅
venus =♀\u{FE0E}
without =∖
wj =\u{2060}
won =₩
wreath =≀
xi =ξ
xor =⊕ big=⨁
yen =¥
yuan =¥
zero +=0\u{FE0E} +slashed=0\u{FE00}
zeta =ζ
zwj =\u{200D}
zwnj =\u{200C}
zws =\u{200B}
)table"
