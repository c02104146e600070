// An Arabic article from right to left, with Latin words, numbers, formulas, verse and Hebrew in it.
#set page(paper: "a5", margin: (inside: 2cm, outside: 1.4cm, y: 1.8cm), numbering: "١",
  header: context [مقالة في تنضيد الحروف #h(1fr) #text(lang: "en")[Issue 7 (2025)]])
#set text(lang: "ar", 11pt, font: ("Libertinus Serif", "Noto Sans Arabic"))
#set par(justify: true, leading: 0.9em, first-line-indent: 1.5em)
#set heading(numbering: "١.١")
#set enum(numbering: "١)")
#set figure(numbering: "١")
#set footnote(numbering: "(١)")
#set math.equation(numbering: "(١)")
#let eastern-digits(body) = {
  show regex("[0-9]"): digit => str.from-unicode(0x660 + int(digit.text))
  body
}
#let verse(..halves) = pad(x: 1em, grid(columns: (1fr, 1fr), column-gutter: 2em, row-gutter: 1em,
  ..halves.pos().map(half => half + linebreak(justify: true))))
#let aside(body) = context block(width: 100%, inset: 8pt, fill: luma(245),
  stroke: ((repr(if text.lang == "en" { ltr } else { rtl }.start())): 2pt + olive), body)

#outline()
= اتجاه الكتابة <direction>
تُكتب العربية من اليمين إلى اليسار، وتتصل حروفها بعضها ببعض، فيتغيّر شكل الحرف بحسب موضعه من الكلمة. أما الأرقام مثل 1234 و ٥٦٧٨ والكلمات اللاتينية مثل Unicode Standard فتُكتب من اليسار إلى اليمين (حتى داخل الأقواس [المتداخلة]).#footnote[انظر الملحق رقم 9، وعنوانه: Bidirectional Algorithm.]

#eastern-digits[صدرت الطبعة الأولى سنة 1998 في 320 صفحة، ثم زادت بنسبة 15% بين 2001-2005.] ويقال "إن الخط *هندسة* روحانية"، فهل هذا صحيح؟ #underline[نعم؛ إلى حدّ بعيد].

== القوائم
+ تحديد اتجاه الفقرة.
+ تقسيم النص إلى مقاطع:
  - مقاطع عربية،
  - مقاطع لاتينية مثل `let x = 1`.
/ التشكيل: عَلَامَاتٌ تُوضَعُ فَوْقَ الْحُرُوفِ أَوْ تَحْتَهَا.
/ التطويل: مـــدّ الوصلة بين حرفين.

#verse[العلم يرفع بيتا لا عماد له][والجهل يهدم بيت العز والشرف]

= الجداول والمعادلات
كما ورد في @direction، تبدأ أعمدة @letters من اليمين، بينما تبقى @area والصيغة $a + b = c$ من اليسار.
$ S = pi r^2 quad "حيث" quad r > 0 $ <area>
#figure(table(columns: (auto, 1fr, 1fr, 1fr), align: (start, center, center, end), fill: (x, _) => if x == 0 { luma(230) },
  table.header[الحرف][أول][وسط][آخر], ..("ب", "ع", "ه").map(letter => (letter, letter + sym.zwj, sym.zwj + letter + sym.zwj, sym.zwj + letter)).flatten()),
  caption: [أشكال الحروف]) <letters>
#aside[ملاحظة: يظهر الخط الملوّن في بداية السطر.]
#text(lang: "en", aside[In English, the word كتاب (book) and the year ١٤٤٦ keep their own order.])
#columns(2)[
  #text(lang: "he")[גם עברית נכתבת מימין לשמאל, עם "מירכאות" ומספרים כמו 3.14 בתוך המשפט.]
  #colbreak()
  #text(lang: "fa")[در فارسی نیم‌فاصله به کار می‌رود و رقم‌ها چنین‌اند: ۱۴۰۴.]
]
// shows: Bidirectional Algorithm
// shows: Unicode Standard
