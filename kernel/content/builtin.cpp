#include "kernel/content/builtin.h"

#include <quoin/engine.h>
#include <quoin/operators.h>

namespace quoin {
namespace {

std::string repr_sequence(const Content& content, const Library& library) {
  std::vector<std::string> children;
  for (const Value& child : content.get(sequence::children)) {
    children.push_back(repr(child, library));
  }
  return children.empty() ? "[]" : "sequence" + repr_list(children);
}

Content construct_sequence(Call& call, const Element& /*element*/) {
  const Array children = to_value(call.args.expect<std::vector<Content>>("children")).as<Array>();
  return Content(sequence::element).with(sequence::children, children);
}

Content refuse_construction(Call& call, const Element& element) {
  throw Error(call.span(), concat('`', element.name(), "` content cannot be made by a call"));
}

Content show_context(Engine& engine, const Content& element, const StyleChain& styles) {
  const Value result =
      element.get(contextual::body).call(engine, Context(element.location(), styles), {});
  return Content::display(result, engine.library());
}

} // namespace

void declare_builtin_elements(Registry& registry) {
  registry.unnamed_element(sequence::element)
      .required(sequence::children, "The pieces, in order.")
      .construct(construct_sequence)
      .repr(repr_sequence);
  registry.unnamed_element(styled::element)
      .required(styled::child, "The content that the styles apply to.")
      .required(styled::styles, "The set and show rules.")
      .repr([](const Content& content, const Library& library) {
        return concat("styled(child: ", repr(content.get(styled::child), library), ", ..)");
      });
  registry.unnamed_element(space::element)
      .unlabellable()
      .plain_text([](const Content&, std::string& text) { text += ' '; })
      .repr([](const Content&, const Library&) { return std::string("[ ]"); });
  registry.unnamed_element(symbol::element).required(symbol::text, "Its characters.");
  registry.unnamed_element(tag::element).unlabellable().construct(refuse_construction);
  registry.unnamed_element(contextual::element)
      .locatable()
      .construct(refuse_construction)
      .show(targets::any, show_context);
  registry.unnamed_element(Name("target")).internal(targets::current, targets::paged);
  registry.unnamed_element(ancestry::element);
}

} // namespace quoin
