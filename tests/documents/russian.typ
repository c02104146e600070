// A Russian report in the manner of the state standard: indents everywhere, lettered lists, and
// totals in its abstract.
#let plural(number, one, few, many) = {
  let (last, teens) = (calc.rem(number, 10), calc.rem(number, 100) in range(11, 15))
  [#number~#if teens or last == 0 or last > 4 { many } else if last == 1 { one } else { few }]
}
#let letters = "абвгдежиклмнпрстуфхцшщэюя".clusters()
#set page(paper: "a5", margin: (left: 25mm, right: 12mm, y: 18mm), footer: context if counter(page).get() != (1,) { align(center, counter(page).display()) })
#set text(lang: "ru", 11pt)
#set par(justify: true, leading: 0.9em, spacing: 0.9em, first-line-indent: (amount: 1cm, all: true))
#set heading(numbering: "1.1")
#set list(marker: [---], indent: 1cm)
#set enum(numbering: n => letters.at(n - 1) + ")", indent: 1cm)
#set math.equation(numbering: "(1)")
#set figure.caption(separator: [ --- ])
#set ref(supplement: none)
#show heading: set text(11pt)
#show heading: it => if it.numbering == none { pagebreak(weak: true); align(center, upper(it)) } else { pad(left: 1cm, y: 0.4em, it) }
#show figure.where(kind: image): set figure(supplement: [Рисунок])
#show figure.where(kind: table): set figure.caption(position: top)
#show figure.where(kind: table): it => { show figure.caption: set align(left); it }
#show regex("(?i)\b[вксуоиа] "): it => it.text.trim() + sym.space.nobreak
#show math.equation: it => { show regex("\d+\.\d+"): number => number.text.replace(".", ","); it }
#let section = heading.with(numbering: none)

#align(center)[#upper[Учебный пример] #v(1fr) *ОТЧЁТ* \ о научно-исследовательской работе \ "Автоматический перенос слов" #v(1fr) 2025]
#section[Реферат]
#context [Отчёт содержит #plural(counter(page).final().first(), [страницу], [страницы], [страниц]),
  #plural(query(figure.where(kind: image)).len(), [рисунок], [рисунка], [рисунков]) и
  #plural(query(figure.where(kind: table)).len(), [таблицу], [таблицы], [таблиц]).]

#("вёрстка", "перенос", "выключка").map(upper).join(", ")
#outline()
#section[Введение]
Качество набора в значительной степени определяется равномерностью межсловных пробелов. В узкой колонке с длинными словами --- такими, как "достопримечательность" или "сельскохозяйственный", --- добиться её без переносов невозможно, а ручная расстановка требует непозволительно много времени.

= Постановка задачи
== Требования
К программе предъявляются следующие требования:
+ не оставлять на строке и не переносить одну букву;
+ не отделять от предшествующей согласной буквы "ъ" и "ь";
+ учитывать составные слова, например _научно-технический_, и сокращения (т.~е., и~т.~д.).

Плотность строки вычисляется по формуле~@density:
$ rho = (w - w_0) / (0.5 dot s) <= 1.25, quad rho_"ср" = 1/n sum_(i=1)^n rho_i, $ <density>
#par(first-line-indent: 0pt)[где #box(baseline: 100% - 0.65em, grid(columns: 2, gutter: 0.7em, $w$, [--- ширина колонки, мм;], $s$, [--- растяжимость пробелов.]))]

== Результаты
Результаты приведены в таблице~@results и на рисунке~@chart. Использование шаблонов уменьшает количество неудовлетворительных строк более чем втрое#footnote[Измерения выполнены на тексте объёмом 12~000 слов; см. также № 5, § 2.]:
- без переносов --- 31~%;
- с переносами --- 9~%.
#figure(table(columns: (1fr, auto, auto), table.header(table.cell(rowspan: 2, align: horizon)[Способ], table.cell(colspan: 2)[Строки], [плотные], [жидкие]),
  [Последовательное заполнение], $4.5$, $26.5$, [Оптимизация абзаца целиком], $3.0$, $6.0$), caption: [Доля неудовлетворительных строк]) <results>
#figure(stack(dir: ltr, spacing: 1em, ..(31, 9).map(value => align(bottom, rect(width: 1cm, height: value * 2pt, fill: gray)))), caption: [Сравнение способов]) <chart>
#section[Заключение]
Поставленные задачи решены полностью. #text(lang: "uk")[Українською: "перенесення слів" працює так само.] #text(lang: "el")[Ελληνικά: "συλλαβισμός".]
// shows: СОДЕРЖАНИЕ
// shows: Таблица 1 — Доля
