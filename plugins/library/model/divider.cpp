#include "elements.h"

#include <quoin/support/names.h>

namespace quoin::plugins {
namespace {

constexpr Id drawn_line("line");

Styles divider_styles(const Content& /*element*/, const StyleChain& styles) {
  Styles result(block::above, Spacing(Rel(Em(2))));
  result.set(block::below, Spacing(Rel(Em(2))));
  if (styles.library().has_element(drawn_line)) {
    result.set(Field<Rel>(drawn_line, "length"), Ratio(1))
        .set(Field<Stroke>(drawn_line, "stroke"), {.thickness = Length(Em(0.05))});
  }
  return result;
}

} // namespace

void declare_divider(Registry& registry) {
  const Element& element =
      registry.element(divider::element, "A break between themes, drawn as a line.")
          .structural()
          .show_set(divider_styles)
          .show(targets::paged,
                [](Engine&, const Content&, const StyleChain&) { return Content(drawn_line); })
          .show(targets::html,
                [](Engine&, const Content&, const StyleChain&) { return html::of("hr", {}); });
  registry.define(divider::element.text, element.constructor()).since = year_of_0_15;
}

} // namespace quoin::plugins
