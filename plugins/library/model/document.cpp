#include "elements.h"
#include <quoin/helpers/bundle_paths.h>
#include <quoin/support/bundles.h>
#include <quoin/support/spelling.h>

namespace quoin::plugins {
namespace {

void parse_format(Call& call, FieldWriter& writer) {
  const auto format = call.args.named<Spanned<Smart<Str>>>("format");
  if (format && format->value) {
    std::vector<std::string> known = export_formats(call.engine.library());
    std::erase(known, targets::bundle.text);
    if (std::ranges::find(known, format->value->view()) == known.end()) {
      throw Error(format->span,
                  concat("no installed plugin exports the format `", *format->value, '`'))
          .hint(concat("the formats are ", enumerate(known, "and")));
    }
  }
  if (format) {
    writer.set(document::format, format->value);
  }
}

Content construct_document(Call& call, const Element& element) {
  if (call.args.count_positional() == 0) {
    throw Error(call.span(), "a document of a bundle needs a path and a body")
        .hint("to describe this document, write `set document(..)`");
  }
  const Str path = bundle_path(Args(call.args).expect<Spanned<Str>>("path"));
  return element.parse_content(call).with(document::path, path);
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
      .element(document::element,
               "In a set rule, facts about the whole document, which exporters write into their "
               "files. In a bundle, also one of its documents.")
      .required(document::path, "Where it goes in the bundle.")
      .settable(document::format, Auto(), "Its format in a bundle; `auto` follows the path.")
      .settable(document::title, std::nullopt, "Its title.")
      .settable(document::author, {}, "Its authors.")
      .settable(document::description, std::nullopt, "A short account of it.")
      .settable(document::keywords, {}, "Words to find it by.")
      .settable(document::date, Auto(), "When it was made; `auto` for the time of the compilation.")
      .required(document::body, "Its content.")
      .parse(parse_format)
      .construct(construct_document)
      .locatable()
      .show(targets::any, refuse_outside_bundle);
  registry.element(title::element, "The document's title, set large.")
      .positional(title::body, Auto(), "What to show; `auto` for `document.title`.")
      .locatable()
      .structural()
      .show_set(title_styles)
      .show(targets::paged, show_title)
      .show(targets::html, show_title_in_html);
}

} // namespace quoin::plugins
