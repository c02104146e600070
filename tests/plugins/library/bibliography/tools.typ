// Small styles and sources, for tests of one feature each.

#let style(layout, citation: "", cite: "<text variable='citation-number'/>", sort: "", options: "", listing: "") = bytes(
  "<style xmlns='http://purl.org/net/xbiblio/csl' version='1.0' " + options + ">"
    + "<citation " + citation + "><layout delimiter='; '>" + cite + "</layout></citation>"
    + "<bibliography " + listing + "><sort>" + sort + "</sort><layout>" + layout + "</layout></bibliography></style>",
)

// Lists all works of `source`.
#let written(source, layout, ..options) = {
  set page(width: auto)
  bibliography(bytes(source), style: style(layout, ..options), full: true, title: none)
}

// Shows `body` with the citations of works.bib, and no list.
#let citing(style, body) = {
  set page(width: auto)
  show bibliography: none
  body
  bibliography("works.bib", style: style)
}

#let variables(..names) = {
  "<group delimiter=' | '>" + names.pos().map(name => "<text variable='" + name + "'/>").join() + "</group>"
}
#let name-parts = ```
<names variable="author"><name name-as-sort-order="all" sort-separator="/" delimiter="; "/></names>
```.text
#let author-year = ```
<group delimiter=" ">
  <names variable="author"><name form="short" initialize-with=". " et-al-min="3" et-al-use-first="1"/></names>
  <date variable="issued"><date-part name="year"/></date>
</group>
```.text
