#include "tags/formulas.h"

#include "xmp.h"

#include <quoin/draft/realized_styles.h>
#include <quoin/draft/reflow.h>
#include <quoin/helpers/visible_text.h>

namespace quoin::plugins::pdf {
namespace {

void put_mathml(std::string& out, const MathNode& node, const Library& library) {
  if (node.tag.empty()) {
    return;
  }
  out += concat('<', node.tag);
  for (const auto& [name, value] : node.attributes) {
    out += concat(' ', name, "=\"", xml_escaped(value), '"');
  }
  out += '>';
  out += xml_escaped(node.foreign ? visible_text(node.foreign->content, library) : node.text);
  for (const MathNode& child : node.children) {
    put_mathml(out, child, library);
  }
  out += concat("</", node.tag, '>');
}

} // namespace

Object Formulas::attach(const Content& equation) {
  const Library& library = engine_.library();
  const StyleChain* styles = styles_at(equation);
  // As in measuring, what is inside takes the locations that it has in the document.
  const Locator locator{equation.hash(), equation.location()};
  MathNode math = library.service<FormulaReader>().read(
      engine_, equation, locator, styles != nullptr ? *styles : library.default_styles());
  math.attributes.emplace_back("xmlns", "http://www.w3.org/1998/Math/MathML");
  std::string markup;
  put_mathml(markup, math, library);

  Object& known = attached_[hash_bytes(markup)];
  if (known == Object::None) {
    std::string entries = compose(
        "/Type/EmbeddedFile/Subtype/application#2Fmathml+xml/Params<</Size", markup.size(), ">>");
    const Object stream = file_.add_text(std::move(entries), std::move(markup));
    const std::string name = concat("(formula-", static_cast<std::uint32_t>(stream), ".mml)");
    known = file_.add(compose("/Type/Filespec/AFRelationship/Supplement/Desc(MathML)/F", name,
                              "/UF", name, "/EF<</F", stream, "/UF", stream, ">>"));
  }
  return known;
}

} // namespace quoin::plugins::pdf
