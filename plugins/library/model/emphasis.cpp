#include "elements.h"
#include <quoin/draft/structure.h>
#include <quoin/support/roles.h>

namespace quoin::plugins {
namespace {

constexpr Field<std::int64_t> strong_delta{strong::element, "delta"};

Content show_strong(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  return element.get(strong::body).styled(text::weight_delta, element.get(strong_delta, styles));
}

Content show_emph(Engine& /*engine*/, const Content& element, const StyleChain& /*styles*/) {
  return element.get(emph::body).styled(text::emphasized, true);
}

Content show_emphasis_in_html(Engine& /*engine*/, const Content& element,
                              const StyleChain& /*styles*/) {
  return html::of(element.is(emph::element) ? "em" : "strong", {}, element.get(strong::body));
}

} // namespace

void declare_inline_markup(Registry& registry) {
  registry
      .element(strong::element,
               "Strongly emphasises content, in a heavier weight. Markup: `*text*`.")
      .settable(strong_delta, 300, "How much to add to the font's weight.")
      .required(strong::body, "The content to emphasise.")
      .locatable()
      .structural()
      .show(targets::paged, show_strong)
      .show(targets::html, show_emphasis_in_html);
  registry
      .element(emph::element,
               "Emphasises content, by switching between upright and italic. Markup: `_text_`.")
      .required(emph::body, "The content to emphasise.")
      .locatable()
      .structural()
      .show(targets::paged, show_emph)
      .show(targets::html, show_emphasis_in_html);
  registry.unnamed_element(restyled::element)
      .required(restyled::body, "What a show rule made.")
      .show(targets::any, [](Engine&, const Content& element, const StyleChain&) {
        return element.get(restyled::body);
      });
  registry.unnamed_element(part::element)
      .required(part::body, "The content that plays the role.")
      .structural()
      .show(targets::any, [](Engine&, const Content& element, const StyleChain&) {
        return element.get(part::body);
      });
}

} // namespace quoin::plugins
