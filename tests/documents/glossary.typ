// A report with a glossary, acronyms that are spelt out once, and an index, all found by queries.
#let entries = yaml("data/glossary.yaml")
#let used = state("used-terms", (:))
#let entry-label(key) = label("term:" + key)
#let capitalized(words) = upper(words.first()) + words.slice(words.first().len())

#let term(key, plural: false, capital: false, display: none) = {
  let entry = entries.at(key)
  context {
    let short = if plural { entry.at("plural", default: entry.short + "s") } else { entry.short }
    let is-first = used.get().at(key, default: 0) == 0
    let words = if is-first and "long" in entry { entry.long + if plural { "s" } + " (" + short + ")" } else { short }
    link(entry-label(key), if display != none { display } else if capital { capitalized(words) } else { words })
  }
  used.update(counts => { counts.insert(key, counts.at(key, default: 0) + 1); counts })
  [#metadata(key)<term-use>]
}
#show ref: it => {
  let (key, ..flags) = str(it.target).split(":")
  if lower(key) not in entries { return it }
  term(lower(key), plural: "pl" in flags, capital: key != lower(key), display: if it.supplement != auto { it.supplement })
}

#let page-ranges(locations) = {
  let runs = ()
  for at in locations.dedup(key: location.page) {
    if runs != () and runs.last().last().page() + 1 == at.page() { runs.last().push(at) } else { runs.push((at,)) }
  }
  let number(at) = link(at, numbering(at.page-numbering(), ..counter(page).at(at)))
  runs.map(run => number(run.first()) + if run.len() > 1 [--#number(run.last())]).join[, ]
}
#let print-glossary() = context {
  let uses = query(<term-use>)
  for group in entries.values().map(entry => entry.group).dedup().sorted() {
    heading(level: 2, numbering: none, group)
    for (key, entry) in entries.pairs().filter(((_, entry)) => entry.group == group).sorted(key: ((_, entry)) => lower(entry.short)) {
      let places = uses.filter(use => use.value == key).map(use => use.location())
      [#block(par(hanging-indent: 1em)[
        *#entry.short*#if "long" in entry [ -- #emph(entry.long)]: #eval(entry.text, mode: "markup")
        #h(1fr) #if places == () [unused] else { page-ranges(places) }
      ])#entry-label(key)]
    }
  }
}
#let index(..path) = [#metadata(path.pos())<index>]
#let print-index() = context {
  let tree = (:)
  for mark in query(<index>) {
    let (word, sub) = (mark.value + ("",)).slice(0, 2)
    if word not in tree { tree.insert(word, (:)) }
    tree.at(word).insert(sub, tree.at(word).at(sub, default: ()) + (mark.location(),))
  }
  let key(word) = lower(word).normalize(form: "nfd").replace(regex("\p{M}"), "")
  let initial
  for word in tree.keys().sorted(key: key) {
    if key(word).first() != initial { initial = key(word).first(); block(sticky: true, strong(upper(initial))) }
    word
    for (sub, places) in tree.at(word).pairs().sorted(key: array.first) {
      if sub != "" [\ #h(1em)#sub]
      [, #page-ranges(places)]
    }
    linebreak()
  }
}

#set page(paper: "a6", margin: 1.3cm, numbering: "i")
#set text(9pt)
#set par(justify: true)
#set heading(numbering: "1")
#show link: it => if type(it.dest) == label { underline(stroke: (dash: "dotted", paint: gray), it) } else { it }
#show "Quoin": name => smallcaps(name) + index("Quoin")

#heading(numbering: none)[Preface]
@Pdf:pl hold @glyph:pl, and every @pdf from Quoin embeds its fonts.#index("fonts", "embedded") #lorem(40)
#pagebreak()
#set page(numbering: "1")
#counter(page).update(1)
#used.update((:))
= Shaping <shaping>
The @otf describes each @glyph and its @kern.#index("fonts") #index("Élan") #lorem(150)
A second @otf may serve as a fallback.#index("fonts", "fallback")#footnote[So does Quoin; see @kern[kerned pairs].] #lorem(130)
= Export
As @shaping on #ref(<shaping>, form: "page") said, a @pdf needs @glyph:pl.#index("export")#index("fonts", "embedded") #lorem(60)
= Glossary
#print-glossary()
#page(columns: 2)[
  #place(top, float: true, scope: "parent")[= Index]
  #print-index()
]
// shows: Portable documents (PDFs) hold glyphs
// shows: embedded, i, 2
