#include "declarations.h"

#include <quoin/draft/introspection.h>
#include <quoin/operators.h>

namespace quoin::plugins {
namespace {

namespace metadata {
constexpr Name element{"metadata"};
constexpr Field<Value> value{element, "value"};
} // namespace metadata

void require_locatable(const Call& call, const Spanned<Selector>& selector) {
  at(selector.span, [&] { selector.value.require_locatable(call.engine.library()); });
}

void declare_location(Registry& registry) {
  Scope& methods = registry.type(Location::type, "Identifies one element of the document.");
  methods.function({"page(self)",
                    "The number of its page, counted from 1 whatever the page counter says.",
                    [](Call& call, Location self) { return call.engine.page(self); }});
  methods.function(
      {"position(self)", "A dictionary of its page, and x and y from that page's top left corner.",
       [](Call& call, Location self) {
         const Position position = call.engine.position(self);
         return Dict::of(
             {{"page", position.page}, {"x", position.point.x}, {"y", position.point.y}});
       }});
  methods.function({"page-numbering(self)", "The numbering of its page, or `none`.",
                    [](Call& call, Location self) { return call.engine.page_numbering(self); }});
}

} // namespace

Location locate_unique(Call& call, const Spanned<Selector>& selector) {
  require_locatable(call, selector);
  if (const Location* location = unbox<Location>(selector.value->subject)) {
    return *location;
  }
  call.context.require();
  static constexpr Name topic{"the place of"};
  const auto locate = [](Engine& /*engine*/, DocumentIndex& document, const Question& question) {
    return to_value(*document.only_match(*unbox<Selector>(question.subject)).location());
  };
  return cast<Location>(ask(call.engine, {topic, locate, to_value(selector.value)}));
}

void declare_queries(Registry& registry) {
  declare_location(registry);
  registry.function({"here()", "The location of the context.",
                     [](Call& call) { return call.context.location(); }});
  registry.function({"locate(selector)", "The location of the one element that a selector picks.",
                     [](Call& call, const Spanned<Selector>& selector) {
                       return locate_unique(call, selector);
                     }});
  registry.function({"query(target)",
                     "All elements that a selector picks, in the document's order.",
                     [](Call& call, const Spanned<Selector>& target) {
                       require_locatable(call, target);
                       call.context.require();
                       return call.engine.query(target.value);
                     }});
  registry
      .element(metadata::element,
               "Puts a value into the document for queries to find. It shows nothing.")
      .required(metadata::value, "Any value.")
      .locatable()
      .show(targets::any, [](Engine&, const Content&, const StyleChain&) { return Content(); });
}

} // namespace quoin::plugins
