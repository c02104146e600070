// The default show rules in HTML for text, code, equations and images.

#include "css.h"
#include "elements.h"

#include <quoin/elements/shared_fields.h>
#include <quoin/helpers/web_text.h>
#include <quoin/library/math.h>
#include <quoin/library/text.h>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

Content show_marked_text(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  const Content body = element.get(super::body.of(element.element()));
  const auto span = [&](const char* property, const char* value) {
    return html::of("span", InlineStyle().add(property, value).attributes(), body);
  };
  switch (element.element().number()) {
  case known::sub.number(): return html::of("sub", {}, body);
  case super::element.number(): return html::of("sup", {}, body);
  case known::strike.number(): return html::of("s", {}, body);
  case known::underline.number(): return span("text-decoration", "underline");
  case known::overline.number(): return span("text-decoration", "overline");
  case known::smallcaps.number():
    return span("font-variant-caps",
                element.get(known::smallcaps_all, styles) ? "all-small-caps" : "small-caps");
  default: break;
  }
  constexpr auto fill = known::highlight_fill;
  const bool is_chosen = element.has(fill) || styles.has(fill.element, fill.name);
  return html::of("mark",
                  InlineStyle()
                      .add_background(is_chosen ? element.get(fill, styles) : std::nullopt)
                      .attributes(),
                  body);
}

Content show_code(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  std::vector<Content> parts;
  for (const Value& line : element.get(known::raw_lines)) {
    if (!parts.empty()) {
      parts.emplace_back(linebreak::element);
    }
    parts.push_back(line.as<Content>());
  }
  const std::optional<Str> language = element.get(raw::lang, styles);
  Content code = html::of("code", language ? Dict::of({{"data-lang", *language}}) : Dict(),
                          Content::sequence(parts));
  return element.get(raw::block, styles) ? html::of("pre", {}, code) : code;
}

Content show_formula(Engine& engine, const Content& element, const StyleChain& styles) {
  Content formula =
      web_piece::of(web_piece::Form::Formula, element, !element.get(equation::block, styles));
  if (!element.get(equation::block, styles) || !element.get(known::equation_numbering, styles)) {
    return formula;
  }
  const Content written = Counter::of(equation::element)
                              .display_at(engine, element.location().value(), styles,
                                          *element.get(known::equation_numbering, styles));
  const Content number = web_piece::of(
      web_piece::Form::Element, html::of("span", Dict::of({{"class", "number"}}), written), false);
  const Alignment side = element.get(known::equation_number_align, styles);
  const bool leads =
      side.has_x() && fix(side.x, styles.text_dir()) == fix(HAlign::Start, styles.text_dir());
  return html::of("div", Dict::of({{"class", "equation"}}),
                  leads ? number + formula : formula + number);
}

const ImageItem* find_image(const Frame& frame) {
  for (const Item& item : frame.items()) {
    if (const ImageItem* image =
            item.group() != nullptr ? find_image(item.group()->frame) : item.image()) {
      return image;
    }
  }
  return nullptr;
}

Content show_embedded_image(Engine& engine, const Content& element, const StyleChain& styles) {
  // Laying it out decodes it, whatever its format.
  const Frame frame = layout_frame(engine, element, {},
                                   styles.with(targets::current, targets::paged), {nominal_room});
  const ImageItem* item = find_image(frame);
  if (item == nullptr) {
    return {};
  }
  static constexpr Id computation("html.image");
  Dict attributes = Dict::of(
      {{"src", engine.memoize<Str>(hash_all(computation, item->image->hash(), item->size), [&] {
          return Str(image_address(engine.library(), *item->image, item->size));
        })}});
  if (item->alt) {
    attributes.insert("alt", *item->alt);
  }
  const auto width = cast<Sizing>(to_value(element.get(known::image_width, styles)));
  const Sizing height = element.get(known::image_height, styles);
  InlineStyle style;
  style.add("image-rendering", item->scaling ? to_value(*item->scaling).as_text() : "");
  style.add_size("width", width).add_size("height", height);
  if (switches::revised_web_markup.is_on(engine)) {
    const Axes<double> natural = item->image->natural_size();
    attributes.insert("width", css_number(natural.x, 0));
    attributes.insert("height", css_number(natural.y, 0));
    if (width.is_auto() != height.is_auto()) {
      style.add(width ? "height" : "width", "auto");
    }
  }
  if (width && height) {
    const known::ImageFit fit = element.get(known::image_fit, styles);
    style.add("object-fit", fit == known::ImageFit::Stretch ? "fill" : to_value(fit).as_text());
  }
  attributes.merge(style.attributes());
  return html::of("img", attributes);
}

} // namespace

void declare_text_rules(Registry& registry) {
  for (const Name& name : {known::sub, super::element, known::strike, known::underline,
                           known::overline, known::smallcaps, known::highlight}) {
    registry.show(targets::html, name, show_marked_text);
  }
  registry.show(targets::html, raw::element, show_code);
  registry.show(targets::html, equation::element, show_formula);
  registry.show(targets::html, known::image, show_embedded_image);
}

} // namespace quoin::plugins
