--- tex-becomes-text ---
#import "tools.typ": *
#written(`@book{a, title = {M{\"u}ller, \c{c}a, na\"\i ve, \ss{} \& 5\% -- \emph{x} \unknown{y}}}`.text, variables("title"))
// text: Müller, ça, naïve, ß & 5% – x \unknown{y}

--- tex-fonts-and-formulas ---
#import "tools.typ": *
#written(`@book{a, title = {\emph{a} \textbf{b} $\alpha_{ij}$ $beta$}}`.text, variables("title"))
--- same as ---
#set page(width: auto)
#block[_a_ *b* $alpha_(i j)$ $beta$]

--- names ---
#import "tools.typ": *
#written(```
@book{a, author = {Ludwig van Beethoven and de la Fontaine, Jean and King, Jr., Martin
  AND {Barnes and Noble} and family=Berg, given=Jan, prefix=van, useprefix=true and others}}
```.text, name-parts, options: "demote-non-dropping-particle='never'")
// text: Beethoven/Ludwig van; Fontaine/Jean de la; King/Martin/Jr.; Barnes and Noble; van Berg/Jan; et al.

--- abbreviations-and-comments ---
#import "tools.typ": *
#written(```
% Written by someone@example.org {
@Comment{jabref-meta: {nested}}
@preamble{"\relax"}
@string{acm = "ACM"}
@BOOK(a, Publisher = acm # " Press", % why not
  month = jul, year = 1999,)
```.text, variables("publisher") + "<date variable='issued' form='text' prefix=' '/>")
// text: ACM Press July 1999

--- crossref ---
#import "tools.typ": *
#written("@inproceedings{a, title={Talk}, crossref={b}} @proceedings{b, title={Meeting}, publisher={P}, crossref={a}}",
  variables("title", "container-title", "publisher") + "<text value=';'/>")
// text: Talk | Meeting | P; Meeting | P;

--- a-year-in-words ---
#import "tools.typ": *
#written("@book{a, year={in press}}", "<date variable='issued' form='text'/>")
// text: in press

--- hayagriva ---
#import "tools.typ": *
#set page(width: auto)
#bibliography(title: none, full: true, bytes(```yaml
a:
  type: article
  title: On {DNA}
  author: ["van Dorn, Ann", {name: Lee, given-name: Kim}]
  date: 2020-05
  page-range: 10-15
  serial-number: {doi: 10.1/a}
  parent: {type: periodical, title: Stuff, volume: 3}
b:
  type: chapter
  title: Part
  parent: {title: Whole, editor: "Xu, W", date: 1999, publisher: {name: Press, location: Rome}}
```.text))
// text: [1] A. van Dorn and K. Lee, “On DNA,” Stuff, vol. 3, pp. 10–15, May 2020, doi: 10.1/a. [2] W. Xu, Ed., “Part,” in Whole, Rome: Press, 1999.

--- an-open-brace ---
#bibliography(bytes("@book{a,\n title = {x")) // error: line 2

--- a-missing-comma ---
#bibliography(bytes("@book{a, title = {x} year = 1}")) // error: after the field `title`

--- an-undefined-abbreviation ---
#bibliography(bytes("@book{a, publisher = acm}")) // error: `acm` is not defined

--- abbreviations-that-double ---
#bibliography(bytes("@string{a={x}}" + "@string{a=a#a}" * 40)) // error: expand to more than

--- a-bad-date ---
#bibliography(bytes("@book{a, date = {2020-13}}"), full: true) // warning: only the year

--- one-key-twice ---
#bibliography((bytes("@book{a,}"), bytes("a: {type: book}"))) // error: two of these files

--- one-key-twice-in-a-file ---
#bibliography(bytes("@book{a,}\n@book{a,}")) // error: already has the key `a` (at line 2

--- an-unknown-type ---
#bibliography(bytes("a: {type: novel}")) // error: no type of work

--- a-work-that-is-its-own-parent ---
#bibliography(bytes("a: &a {type: book, parent: *a}")) // error: is complete before this alias

--- an-unknown-extension ---
#bibliography("tools.typ") // error: cannot tell the format

--- dates-as-people-write-them ---
#import "tools.typ": *
#let dates = ("May 2019", "2019/05/03", "03.05.2019", "2019-05-03 10:11:12", "2019--2020", "2019-22", "3rd of May 2019", "May 3-5, 2019",
  "25/12/2019", "20190503", "Spring 2019", "{2019}", "forthcoming", "n.d.")
#written(dates.enumerate().map(((n, date)) => "@book{k" + str(n) + ", date={" + date + "}}").join(),
  "<date variable='issued' form='text'/><text value=';'/>")
// text: May 2019; May 3, 2019; May 3, 2019; May 3, 2019; 2019–2020; Summer 2019; May 3, 2019; May 3–5, 2019; December 25, 2019; May 3, 2019; Spring 2019; 2019; forthcoming; ;

--- a-doubtful-date-matters-only-if-cited ---
@a
#bibliography(bytes("@book{a, title={T}, date={03/05/2019}}\n@book{b, date={someday}}"), title: none) // warning: only the year
// text: [1] [1] T. 2019.

--- formulas-as-databases-export-them ---
#import "tools.typ": *
#written(```
@book{a, title = {{\(\lambda\)} {\ensuremath{\Lambda}} ${\mathit{K}}_{24}$ $\frac12^{-x}$ \ifmmode \check{Z}\else \v{Z}\fi{}a \apj}}
```.text, variables("title"))
--- same as ---
#set page(width: auto)
#block[$lambda$ $Lambda$ $italic(K)_24$ $frac(1, 2)^(-x)$ Ža The Astrophysical Journal]

--- tags-and-prices ---
#import "tools.typ": *
#written(`@book{a, title = {<i>E. {coli}</i> {\textless}b{\textgreater}b{\textless}/b{\textgreater} lost $34m and $5m <i>}}`.text, variables("title"))
--- same as ---
#set page(width: auto)
#block[_E. coli_ *b* lost \$34m and \$5m \<i>]

--- names-with-commas-between ---
#bibliography(bytes("@book{a, author={Dahl, A., Berg, C., Cole, E.}, title={T}}"), full: true, title: none) // warning: separated by commas
// text: [1] A. Dahl, C. Berg, and E. Cole, T.

--- latin-1 ---
#bibliography(bytes("@book{a, title={") + bytes((0xC9,)) + bytes("té}}"), full: true, title: none) // warning: Windows-1252
// text: [1] Été.

--- csl-json ---
#set page(width: auto)
#bibliography(title: none, full: true, bytes(```json
[{"id": "a", "type": "article-journal", "title": "On <i>things</i>", "container-title": "Stuff", "volume": 3, "page": "10-15",
  "author": [{"family": "Dorn", "given": "Ann", "non-dropping-particle": "van"}, {"literal": "The Group"}],
  "issued": {"date-parts": [[2020, "5"]]}, "DOI": "10.1/a"}]
```.text))
// text: [1] A. van Dorn and The Group, “On things,” Stuff, vol. 3, pp. 10–15, May 2020, doi: 10.1/a.

--- csl-json-without-a-key ---
#bibliography(bytes("[{\"id\": 1}, 5]")) // error: item 2

--- ris ---
#set page(width: auto)
@dorn2020
#bibliography(title: none, bytes("Provider: a publisher\r\n\r\nTY  - JOUR\r\nAU  - Dorn, Ann\r\nTI  - On\r\n things\r\nJO  - Stuff\r\nSP  - 10\r\nEP  - 15\r\nPY  - 2020/05//\r\nER  - \r\n"))
// text: [1] [1] A. Dorn, “On things,” Stuff, pp. 10–15, May 2020.

--- a-layout-for-each-language ---
#set text(lang: "de")
#bibliography(bytes("@book{a, title={A}, langid={english}}\n@book{b, title={B}}"), full: true, title: none,
  style: bytes("<style class='in-text'><citation><layout/></citation><bibliography>
  <layout locale='en fr' suffix='!'><text variable='title' suffix=' '/><text term='and'/></layout>
  <layout><text variable='title' suffix=' '/><text term='and'/></layout></bibliography></style>"))
// text: A and! B und

--- a-conditional-in-a-name ---
#set page(width: auto)
#bibliography(title: none, full: true, style: "apa", bytes(```
@book{a, author = {\ifmmode \check{Z}\else \v{Z}\fi{}agar, S. and Ana Ko\ifmmode \check{c}\else \v{c}\fi{}evar}, title = {A}, year = 2019}
```.text))
// text: Žagar, S., & Kočevar, A. (2019). A.
