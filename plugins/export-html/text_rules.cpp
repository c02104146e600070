// The default show rules in HTML for text, code, equations and images.

#include "css.h"
#include "elements.h"

#include <quoin/helpers/web_text.h>
#include <quoin/library/math.h>
#include <quoin/library/text.h>

namespace quoin::plugins {
namespace {

constexpr Field<Content> inline_body{super::element, "body"};

Content show_marked_text(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  const Content body = element.get(inline_body);
  const auto span = [&](const char* property, const char* value) {
    return html::of("span", InlineStyle().add(property, value).attributes(), body);
  };
  switch (element.element().number()) {
  case Id("sub").number(): return html::of("sub", {}, body);
  case Id("super").number(): return html::of("sup", {}, body);
  case Id("strike").number(): return html::of("s", {}, body);
  case Id("underline").number(): return span("text-decoration", "underline");
  case Id("overline").number(): return span("text-decoration", "overline");
  case Id("smallcaps").number():
    return span("font-variant-caps", element.get(Field<bool>(element.element(), "all"), styles)
                                         ? "all-small-caps"
                                         : "small-caps");
  default: break;
  }
  const Field<std::optional<Paint>> fill(element.element(), "fill");
  const bool is_chosen = element.has(fill) || styles.has(fill.element, fill.name);
  return html::of("mark",
                  InlineStyle()
                      .add_background(is_chosen ? element.get(fill, styles) : std::nullopt)
                      .attributes(),
                  body);
}

Content show_code(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  std::vector<Content> parts;
  for (const Value& line : element.get(Field<Array>(raw::element, "lines"))) {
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
  if (!element.get(equation::block, styles)) {
    return formula;
  }
  Content number;
  if (const auto numbering =
          element.get(Field<std::optional<Numbering>>(equation::element, "numbering"), styles)) {
    number = web_piece::of(
        web_piece::Form::Element,
        html::of("span", Dict::of({{"class", "number"}}),
                 Counter::of(equation::element)
                     .display_at(engine, element.location().value(), styles, *numbering)),
        false);
  }
  const Alignment side = element.get(Field<Alignment>(equation::element, "number-align"), styles);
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
  const auto size = [&](const char* side) {
    return cast<Sizing>(element.get_stored(Id(side), styles).reveal());
  };
  InlineStyle style;
  style.add("image-rendering", item->scaling ? to_value(*item->scaling).as_text() : "");
  style.add_size("width", size("width")).add_size("height", size("height"));
  if (size("width") && size("height")) {
    const Str fit = cast<Str>(element.get_stored(Id("fit"), styles).reveal());
    style.add("object-fit", fit == "stretch" ? "fill" : fit.view());
  }
  attributes.merge(style.attributes());
  return html::of("img", attributes);
}

} // namespace

void declare_text_rules(Registry& registry) {
  for (const char* name :
       {"sub", "super", "strike", "underline", "overline", "smallcaps", "highlight"}) {
    registry.show(targets::html, Name(name), show_marked_text);
  }
  registry.show(targets::html, raw::element, show_code);
  registry.show(targets::html, equation::element, show_formula);
  registry.show(targets::html, Name("image"), show_embedded_image);
}

} // namespace quoin::plugins
