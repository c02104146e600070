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
#bibliography(bytes("@book{a, date = {2020-13}}")) // error: expected a date

--- one-key-twice ---
#bibliography((bytes("@book{a,}"), bytes("a: {type: book}"))) // error: two of these files

--- one-key-twice-in-a-file ---
#bibliography(bytes("@book{a,}\n@book{a,}")) // error: already has the key `a` (at line 2

--- an-unknown-type ---
#bibliography(bytes("a: {type: novel}")) // error: no type of work

--- a-work-that-is-its-own-parent ---
#bibliography(bytes("a: &a {type: book, parent: *a}")) // error: parents

--- an-unknown-extension ---
#bibliography("tools.typ") // error: cannot tell the format
