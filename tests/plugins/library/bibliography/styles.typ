--- sorting-ignores-case-and-accents ---
#import "tools.typ": *
#written("@book{a, title={zebra}} @book{b, title={Émile}} @book{c, year=1} @book{d, title={Item 10}} @book{e, title={item 9}}",
  "<text variable='title'/><text value='.'/>", sort: "<key variable='title'/>")
// text: Émile. item 9. Item 10. zebra. .

--- sorting-by-date ---
#import "tools.typ": *
#written("@book{a, date={2000-02}} @book{b, date={2000-11}} @book{c, date={0999}}",
  "<text variable='citation-number'/><text variable='citation-key'/>", sort: "<key variable='issued' sort='descending'/>")
// text: 1b 2a 3c

--- a-group-without-variables-vanishes ---
#import "tools.typ": *
#written("@book{a, title={T}}", "<group suffix='!'><text value='vol.'/><text variable='volume'/></group><group prefix='('><text value='x'/></group>")
// text: (x

--- a-substitute-is-written-once ---
#import "tools.typ": *
#written("@book{a, title={T}}", "<names variable='author' suffix=': '><substitute><text variable='title'/></substitute></names><text variable='title'/>")
// text: T:

--- repeated-authors-become-a-dash ---
#import "tools.typ": *
#let source = "@book{a, author={A and B}} @book{b, author={A and B}} @book{c, author={A and C}}"
#written(source, "<names variable='author' suffix='.'/>", listing: "subsequent-author-substitute='—' subsequent-author-substitute-rule='partial-each'")
// text: A, B. —, —. —, C.

--- long-lists-of-names ---
#import "tools.typ": *
#let names(options) = "<names variable='author' suffix=' /'><name " + options + "/></names><text value=' '/>"
#written("@book{a, author={A and B and C and D}}", (
  "and='symbol'", "and='text' delimiter-precedes-last='never'", "et-al-min='4' et-al-use-first='1'",
  "et-al-min='4' et-al-use-first='2' et-al-use-last='true'", "form='count'",
).map(names).join())
// text: A, B, C, & D / A, B, C and D / A et al. / A, B, … D / 4 /

--- page-ranges ---
#import "tools.typ": *
#written(("42--45", "101--108", "321-28", "1496--1504").map(pages => "@book{p" + pages + ", pages={" + pages + "}}").join(),
  "<text variable='page'/>", options: "page-range-format='chicago'")
// text: 42–45 101–8 321–28 1496–1504

--- numbers ---
#import "tools.typ": *
#written("@book{a, edition={2}, volume={11-13}, number={Spring}}",
  "<group delimiter=' '><number variable='edition' form='long-ordinal'/><label variable='volume'/><number variable='volume' form='ordinal'/><number variable='volume' form='roman'/><number variable='issue' form='roman'/></group>")
// text: second volumes 11th–13th xi–xiii Spring

--- date-ranges ---
#import "tools.typ": *
#written(("2014-02-02/2014-02-07", "2014-02/2014-05", "2014/2016", "2014-21", "-0043").enumerate().map(((key, date)) => "@book{" + str(key) + ", date={" + date + "}}").join(),
  "<date variable='issued' form='text' suffix=';'/>")
// text: February 2–7, 2014; February–May 2014; 2014–2016; Spring 2014; 44 BC;

--- letter-case ---
#import "tools.typ": *
#written("@book{a, title={the iPhone of {van} Gogh: a state-of-the-art tale}}",
  ("title", "sentence", "uppercase").map(case => "<text variable='title' suffix=' / ' text-case='" + case + "'/>").join())
// text: The iPhone of van Gogh: A State-of-the-Art Tale / The iPhone of van gogh: A state-of-the-art tale / THE IPHONE OF van GOGH: A STATE-OF-THE-ART TALE /

--- punctuation-is-not-doubled ---
#import "tools.typ": *
#written("@book{a, title={Etc.}}", "<text variable='title' suffix='. '/><text variable='title' quotes='true' suffix='.'/>")
// text: Etc. “Etc.”

--- a-macro-that-calls-itself ---
#let style = "<style><macro name='m'><text macro='m'/></macro><citation><layout><text macro='m'/></layout></citation></style>"
#set cite(style: bytes(style)) // error: calls itself

--- an-unknown-value ---
#let style = "<style><citation>\n<layout font-weight='heavy'/></citation></style>"
#set cite(style: bytes(style)) // error: line 2

--- no-xml ---
#set cite(style: bytes("<style>")) // error: not XML
