#include "elements.h"

namespace quoin::plugins {
namespace {

constexpr Field<Smart<bool>> quote_marks{quote::element, "quotes"};
/// How many quotation marks are open.
constexpr Field<std::int64_t> quote_depth{quote::element, "#depth"};

Content in_marks(Engine& engine, const Content& body, const StyleChain& styles) {
  const std::int64_t depth = styles.get(quote_depth);
  const TextServices::Quotes marks =
      engine.library().service<TextServices>().quotes(styles, depth % 2 == 0);
  return Content::sequence(std::array{Content::text(marks.open), hole(), body, hole(),
                                      Content::text(marks.close)})
      .styled(quote_depth, depth + 1);
}

Content citation_of(const Label& key, Span span) {
  return Content(cite::element, span, 2).with(cite::key, key);
}

Content attribution_line(const std::variant<Content, Label>& source, Span span) {
  const Label* key = std::get_if<Label>(&source);
  const Content name = key != nullptr ? citation_of(*key, span).with(cite::form, "prose")
                                      : std::get<Content>(source);
  return Content::sequence(std::array{Content::text("—"), Content(space::element), name});
}

Content web_quote(const Content& body, const std::optional<std::variant<Content, Label>>& source,
                  Span span) {
  const Content* name = source ? std::get_if<Content>(&*source) : nullptr;
  const Value address =
      name != nullptr && name->is(link::element) ? name->get(link::dest) : Value();
  const Content quoted =
      html::of("blockquote", address.is(Kind::Str) ? Dict::of({{"cite", address}}) : Dict(), body);
  return source ? quoted + as_paragraphs(attribution_line(*source, span)) : quoted;
}

Content show_quote(Engine& engine, const Content& element, const StyleChain& styles) {
  const Span span = element.span();
  const bool is_block = element.get(quote::block, styles);
  const auto source = element.get(quote::attribution, styles);
  Content shown = element.get(quote::body);
  if (element.get(quote_marks, styles).value_or(!is_block)) {
    shown = in_marks(engine, shown, styles);
  }
  if (!is_block) {
    const Label* key = source ? std::get_if<Label>(&*source) : nullptr;
    return key != nullptr ? shown + Content(space::element) + citation_of(*key, span) : shown;
  }
  if (styles.get(targets::current) == targets::html) {
    return web_quote(shown, source, span);
  }
  shown = block::of(shown).spanned(span);
  if (source) {
    shown += weak_gap(Em(0.9)) +
             block::of(attribution_line(*source, span)).styled(align::alignment, {HAlign::End});
  }
  return Content(pad::element, span).with(pad::body, shown);
}

Styles quote_styles(const Content& element, const StyleChain& styles) {
  Styles result;
  if (element.get(quote::block, styles)) {
    result.set(pad::left, Em(1)).set(pad::right, Em(1));
    result.set(block::above, Spacing(Rel(Em(2.4)))).set(block::below, Spacing(Rel(Em(1.8))));
  }
  return result;
}

} // namespace

void declare_quote(Registry& registry) {
  registry.element(quote::element, "Words from elsewhere, in quotation marks or as a block.")
      .settable(quote::block, false, "Whether it stands apart from the text.")
      .settable(quote_marks, Auto(),
                "Whether it gets quotation marks; `auto` gives them to all but blocks.")
      .settable(quote::attribution, std::nullopt,
                "Whose words they are, or a key of the bibliography.")
      .required(quote::body, "The words.")
      .internal(quote_depth, 0)
      .locatable()
      .structural()
      .show_set(quote_styles)
      .show(targets::any, show_quote);
}

} // namespace quoin::plugins
