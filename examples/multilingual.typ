// One page in six languages. Each sets its own quotation marks, hyphenation and direction.

#set document(title: [One Sentence, Six Languages])
#set page("a5", margin: 1.6cm)
#set par(justify: true)
#set text(font: ("Libertinus Serif", "DejaVu Sans"))

#let sample(lang, name, body) = block(width: 100%, inset: 8pt, stroke: (top: 0.4pt), {
  set text(lang: lang)
  block(strong(name))
  body
})

#title()

#grid(
  columns: (1fr, 1fr),
  gutter: 1em,
  sample("en")[English][
    The typesetter said: "A well-made page goes unnoticed, and leaves the reader alone with the text."
  ],
  sample("de")[Deutsch][
    Der Schriftsetzer sagte: "Eine gut gemachte Seite bleibt unbemerkt und lässt die Lesenden mit dem Text allein."
  ],
  sample("fr")[Français][
    Le typographe disait~: "Une page bien composée passe inaperçue et laisse le lecteur seul avec le texte."
  ],
  sample("ru")[Русский][
    Наборщик сказал: "Хорошо сделанная страница незаметна и оставляет читателя наедине с текстом".
  ],
  sample("el")[Ελληνικά][
    Ο στοιχειοθέτης είπε: "Μια καλοφτιαγμένη σελίδα περνά απαρατήρητη και αφήνει τον αναγνώστη μόνο με το κείμενο".
  ],
  sample("ar", text(font: "DejaVu Sans", 9pt)[العربية], text(font: "DejaVu Sans", 9pt)[
    قال المنضد: "الصفحة المتقنة لا تلفت النظر، وتترك القارئ وحده مع النص."
  ]),
)
