// What reflection says of every kind of element. The names and their order are Typst's.

--- every-element ---
#let samples = (
  (metadata(1), "metadata", "value"),
  (align([b]), "align", "body"),
  (columns([b]), "columns", "body"),
  (colbreak(), "colbreak", ""),
  (box(), "box", ""),
  (block(), "block", ""),
  (grid([c], [d]), "grid", "children"),
  (grid.header([c], [d]), "header", "children"),
  (grid.footer([c], [d]), "footer", "children"),
  (grid.hline(), "hline", ""),
  (grid.vline(), "vline", ""),
  (grid.cell([b]), "cell", "body"),
  (hide([b]), "hide", "body"),
  (pad([b]), "pad", "body"),
  (pagebreak(), "pagebreak", ""),
  (place([b]), "place", "body"),
  (place.flush(), "flush", ""),
  (repeat([b]), "repeat", "body"),
  (h(1em), "h", "amount"),
  (v(1em), "v", "amount"),
  (stack([c], [d]), "stack", "children"),
  (move([b]), "move", "body"),
  (rotate([b]), "rotate", "body"),
  (scale([b]), "scale", "body"),
  (skew([b]), "skew", "body"),
  (math.accent([x], "^"), "accent", "base accent"),
  (math.attach([x]), "attach", "base"),
  (math.primes(2), "primes", "count"),
  (math.scripts([b]), "scripts", "body"),
  (math.limits([b]), "limits", "body"),
  (math.stretch([b]), "stretch", "body"),
  (math.cancel([b]), "cancel", "body"),
  (math.equation([b]), "equation", "body"),
  (math.frac([1], [2]), "frac", "num denom"),
  (math.binom([1], [2], [3]), "binom", "upper lower"),
  (math.lr([b]), "lr", "body"),
  (math.mid([b]), "mid", "body"),
  (math.vec([c], [d]), "vec", "children"),
  (math.mat((1, [a]), ([b], [c])), "mat", "rows"),
  (math.cases([c], [d]), "cases", "children"),
  (math.class("binary", [b]), "class", "class body"),
  (math.op("t"), "op", "text"),
  (math.root([3], [r]), "root", "index radicand"),
  (math.underline([b]), "underline", "body"),
  (math.overline([b]), "overline", "body"),
  (math.underbrace([b]), "underbrace", "body"),
  (math.overbrace([b]), "overbrace", "body"),
  (math.underbracket([b]), "underbracket", "body"),
  (math.overbracket([b]), "overbracket", "body"),
  (math.underparen([b]), "underparen", "body"),
  (math.overparen([b]), "overparen", "body"),
  (math.undershell([b]), "undershell", "body"),
  (math.overshell([b]), "overshell", "body"),
  (bibliography(bytes("a: {type: book}")), "bibliography", "sources"),
  (cite(<k>), "cite", "key"),
  (enum([c], [d]), "enum", "children"),
  (enum.item([b]), "item", "body"),
  (figure([b]), "figure", "body"),
  (figure.caption([b]), "caption", "body"),
  (footnote([b]), "footnote", "body"),
  (footnote.entry(footnote[n]), "entry", "note"),
  (heading([b]), "heading", "body"),
  (link("https://a.b", [b]), "link", "dest body"),
  (list([c], [d]), "list", "children"),
  (list.item([b]), "item", "body"),
  (outline.entry(1, heading[h]), "entry", "level element"),
  (par([b]), "par", "body"),
  (parbreak(), "parbreak", ""),
  (quote([b]), "quote", "body"),
  (ref(<t>), "ref", "target"),
  (table([c], [d]), "table", "children"),
  (table.header([c], [d]), "header", "children"),
  (table.footer([c], [d]), "footer", "children"),
  (table.hline(), "hline", ""),
  (table.vline(), "vline", ""),
  (table.cell([b]), "cell", "body"),
  (terms(terms.item[t][d]), "terms", "children"),
  (terms.item([t], [d]), "item", "term description"),
  (title(), "title", ""),
  (pdf.artifact([b]), "artifact", "body"),
  (underline([b]), "underline", "body"),
  (overline([b]), "overline", "body"),
  (strike([b]), "strike", "body"),
  (highlight([b]), "highlight", "body"),
  (linebreak(), "linebreak", ""),
  (raw("t"), "raw", "text"),
  (raw.line(1, 2, "t", [b]), "line", "number count text body"),
  (sub([b]), "sub", "body"),
  (super([b]), "super", "body"),
  (smallcaps([b]), "smallcaps", "body"),
  (smartquote(), "smartquote", ""),
  (curve(curve.line((1pt, 1pt))), "curve", "components"),
  (curve.move((1pt, 2pt)), "move", "start"),
  (curve.line((3pt, 4%)), "line", "end"),
  (curve.quad(auto, (3pt, 4%)), "quad", "control end"),
  (curve.cubic(none, (1pt, 1pt), (3pt, 4%)), "cubic", "control-start control-end end"),
  (curve.close(), "close", ""),
  (image(bytes((0,)), format: (encoding: "luma8", width: 1, height: 1)), "image", "source format"),
  (line(), "line", ""),
  (polygon((0pt, 0pt), (1pt, 2%)), "polygon", "vertices"),
  (rect(), "rect", ""),
  (square(), "square", ""),
  (ellipse(), "ellipse", ""),
  (circle(), "circle", ""),
  ([a], "text", "text"),
  ([a *b*], "sequence", "children"),
  ([ ], "space", ""),
  (text(red)[a], "styled", "child styles"),
  ($a$.body, "symbol", "text"),
  ($&$.body, "align-point", ""),
  (context 1, "context", ""),
  (layout(_ => none), "layout", "func"),
  (counter("a").step(), "counter-update", "key"),
  (state("a").update(1), "state-update", "key"),
)
#for (element, name, keys) in samples {
  let fields = element.fields()
  test((type(element), repr(element.func()), fields.keys()), (content, name, keys.split()))
  for (key, value) in fields {
    assert(element.has(key) and element.at(key) == value, message: name + "." + key)
  }
  test((element.has("label"), element.at("other", default: 1), element.location()), (false, 1, none))
  if name not in ("text", "space", "symbol", "context", "counter-update", "state-update") {
    assert(repr(element).starts-with(name + "("), message: repr(element))
  }
}
// No two of them are equal.
#test(samples.map(array.first).dedup().len(), samples.len())

--- equality-ignores-labels-and-places ---
#test(([#strong[a]<x>], [= a], [- a], `a`.text), (strong[a], heading(depth: 1)[a], list.item[a], "a"))
#assert(strong[a] != strong(delta: 300)[a] and [a] != "a")

--- shown-elements-have-all-their-settings ---
#show heading: it => test(it.fields().keys(), ("level", "depth", "offset", "numbering", "supplement", "outlined", "bookmarked", "hanging-indent", "body"))
= a

--- unnamed-elements-can-be-rebuilt ---
#let (sequence, styled) = ([a *b*], text(red)[a]).map(content.func)
#styled(sequence(([a], [ ], [b])), text(red)[].styles)
--- same as ---
#text(red)[a b]
