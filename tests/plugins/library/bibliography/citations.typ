--- numbers-follow-the-first-citation ---
#set page(width: auto)
@beta @alpha[p. 3] and @beta
#bibliography("works.bib")
// text: [1], [2, p. 3] and [1] Bibliography [1] J. Smith, Beta. 2000. [2] J. Smith, Alpha. Press, 2000.

--- default-style-of-an-article ---
#set page(width: auto)
#cite(<article>, form: none)
#bibliography("works.bib", title: none)
// text: [1] J.-P. Éluard and A. van Dorn, “On the DNA of things,” Journal of Stuff, vol. 3, no. 4, pp. 101–108, Feb. 2014, doi: 10.1/a.

--- three-numbers-are-a-range ---
#import "tools.typ": *
#citing("american-physics-society")[@alpha @beta / @gamma @delta / @delta @alpha @gamma @beta / @alpha @gamma @delta]
// text: [1,2] / [3,4] / [1–4] / [1,3,4]

--- forms ---
#import "tools.typ": *
#citing("apa", ("prose", "author", "year", "full").map(form => cite(<alpha>, form: form)).join(" / "))
// text: Smith (2000) / Smith / 2000 / Smith, J. (2000). Alpha. Press.

--- prose-in-a-numeric-style ---
#import "tools.typ": *
#citing("ieee", cite(<alpha>, form: "prose", supplement: [p. 2]))
// text: J. Smith [1, p. 2]

--- a-title-stands-in-for-the-author ---
#import "tools.typ": *
#citing("apa")[@anonymous]
// text: (Theta, n.d.)

--- note-styles-make-footnotes ---
#import "tools.typ": *
#show super: it => it.body
#citing("chicago-notes")[a@alpha b@beta c@alpha[5]]
// text: a1 b2 c3 1John Smith, Alpha (Press, 2000). 2John Smith, Beta, 2000. 3Smith, Alpha, 5.

--- positions ---
#import "tools.typ": *
#let places = ("ibid-with-locator", "ibid", "subsequent", "first")
#let layout = "<choose>" + places.map(place => "<else-if position='" + place + "'><text value='" + place + "'/></else-if>").join() + "</choose>"
#citing(style("", cite: layout.replace("else-if", "if", count: 2)))[@alpha, @alpha, @alpha[1], @alpha[1], @alpha, @beta]
// text: first, ibid, ibid-with-locator, ibid, subsequent, first

--- a-note-refers-to-the-first ---
#import "tools.typ": *
#show super: it => it.body
#let layout = "<text variable='title'/><text variable='first-reference-note-number' prefix=', note '/>"
#citing(style("", cite: layout, options: "class='note'"))[a#footnote[x] b@alpha c@alpha]
// text: a1 b2 c3 1x 2Alpha 3Alpha, note 2

--- year-suffixes ---
#import "tools.typ": *
#let collapsing(how) = style("", cite: author-year, citation: "disambiguate-add-year-suffix='true' collapse='" + how + "'")
#citing(collapsing("year"))[
  @alpha @beta @delta /
  #set cite(style: collapsing("year-suffix"))
  @alpha @beta @delta /
  #set cite(style: collapsing("year-suffix-ranged"))
  @alpha @beta @gamma @delta
]
// text: Smith 2000a; 2000b; 2001 / Smith 2000a; b; 2001 / Smith 2000a–c; 2001

--- works-without-a-date-get-suffixes-too ---
#set page(width: auto)
@a, @b
#show bibliography: none
#bibliography(bytes("@book{a, author={X}, title={A}} @book{b, author={X}, title={B}}"), style: "chicago-author-date")
// text: (X, n.d.-a), (X, n.d.-b)

--- names-are-added-until-cites-differ ---
#import "tools.typ": *
#citing(style("", cite: author-year, citation: "disambiguate-add-names='true' disambiguate-add-year-suffix='true'"))[@poe @zoe]
// text: Doe, Roe, Poe, et al. 2003; Doe, Roe, Zoe, et al. 2003

--- initials-tell-people-apart ---
#import "tools.typ": *
#citing("apa")[@delta @alan]
// text: (A. Smith, 2002; J. Smith, 2001)

--- a-condition-tells-works-apart ---
#import "tools.typ": *
#citing("mla")[@alpha, @beta, @poe]
// text: (Smith, Alpha), (Smith, Beta), (Doe et al.)

--- labels-replace-numbers ---
#set page(width: auto)
#set cite(style: "alphanumeric")
@beta @gamma, @poe
#bibliography("works.bib", title: none)
// text: [Smi00a, Smi00b], [Doe+03] [Smi00a] J. Smith, Beta. 2000. [Smi00b] J. Smith, Gamma. 2000. [Doe+03] J. Doe, K. Roe, L. Poe, and M. Moe, Zeta. 2003.

--- terms-follow-the-language ---
#set page(width: auto)
#set text(lang: "de")
#cite(<article>, form: "author")
#show bibliography: none
#bibliography("works.bib")
// text: J.-P. Éluard und A. van Dorn

--- a-group-takes-the-styles-of-its-cites ---
#show cite: set text(red)
#show bibliography: none
@alpha @beta
#bibliography("works.bib")
--- same as ---
#show bibliography: none
#text(red)[@alpha @beta]
#bibliography("works.bib")

--- a-journal-style-stands-for-its-parent ---
#import "tools.typ": *
#show super: it => [^#it.body]
#citing("nature-genetics")[a@alpha]
// text: a^1

--- unknown-key ---
#cite(<alpah>) // error: alpha
#bibliography("works.bib")

--- no-bibliography ---
#cite(<alpha>) // error: no bibliography

--- two-bibliographies ---
#set page(width: auto)
#set bibliography(title: none)
@beta #bibliography("works.bib") @gamma #bibliography("works.bib")
@beta #bibliography("works.bib", group: none)
// text: [1] [1] J. Smith, Beta. 2000. [2] [2] J. Smith, Gamma. 2000. [1] [1] J. Smith, Beta. 2000.

--- a-target-comes-first ---
#set page(width: auto)
#set bibliography(title: none)
@beta @gamma #bibliography("works.bib")
#bibliography("works.bib", target: cite.where(key: <beta>), group: "other")
// text: [1] [1] [1] J. Smith, Gamma. 2000. [1] J. Smith, Beta. 2000.

--- a-key-that-no-bibliography-has ---
#cite(<bet>) // error: no bibliography has
#bibliography("works.bib") #bibliography("works.bib")

--- unknown-style ---
#bibliography("works.bib", style: "vancuver") // error: vancouver

--- a-style-name-is-no-path ---
#cite(<a>, style: "dependent/nature-genetics") // error: no citation style

--- deprecated-style ---
#set cite(style: "chicago-fullnotes") // warning: chicago-notes

--- style-without-a-bibliography ---
#bibliography("works.bib", style: "alphanumeric") // error: no layout for a bibliography
