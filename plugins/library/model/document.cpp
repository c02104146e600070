#include "elements.h"

namespace quoin::plugins {
namespace {

Content refuse_document(Call& call, const Element& /*element*/) {
  throw Error(call.span(), "`document` only works in a set rule").hint("write `set document(..)`");
}

Content show_title(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  return block::of(title::text_of(element, styles));
}

Content show_title_in_html(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  return html::of("h1", {}, title::text_of(element, styles));
}

Styles title_styles(const Content& /*element*/, const StyleChain& /*styles*/) {
  Styles styles(text::size, Em(1.7));
  styles.set(text::weight, "bold")
      .set(block::above, Spacing(Rel(Em(1.125))))
      .set(block::below, Spacing(Rel(Em(0.75))));
  return styles.set(block::sticky, true);
}

} // namespace

void declare_document(Registry& registry) {
  registry
      .element(document::element, "Facts about the whole document, which exporters write into "
                                  "their files. Only for set rules.")
      .style_only(document::title, std::nullopt, "Its title.")
      .style_only(document::author, {}, "Its authors.")
      .style_only(document::description, std::nullopt, "A short account of it.")
      .style_only(document::keywords, {}, "Words to find it by.")
      .style_only(document::date, Auto(),
                  "When it was made; `auto` for the time of the compilation.")
      .construct(refuse_document);
  registry.element(title::element, "The document's title, set large.")
      .positional(title::body, Auto(), "What to show; `auto` for `document.title`.")
      .locatable()
      .structural()
      .show_set(title_styles)
      .show(targets::paged, show_title)
      .show(targets::html, show_title_in_html);
}

} // namespace quoin::plugins
