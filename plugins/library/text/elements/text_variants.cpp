#include "characters.h"
#include "elements/declarations.h"

#include <quoin/elements/shared_fields.h>

namespace quoin::plugins {
namespace {

namespace sub_fields {
constexpr auto element = known::sub;
constexpr Field<bool> typographic{element, "typographic"};
constexpr Field<Smart<Length>> baseline{element, "baseline"};
constexpr Field<Smart<Length>> size{element, "size"};
constexpr Field<Content> body{element, "body"};
} // namespace sub_fields

namespace smallcaps_fields {
constexpr auto element = known::smallcaps;
constexpr auto all = known::smallcaps_all;
constexpr Field<Content> body{element, "body"};
} // namespace smallcaps_fields

Content show_script(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  const auto in_ems = [&](const Length& length) {
    return length.em + Em::of(length.abs, styles.font_size());
  };
  ScriptShift shift{element.is(super::element) ? ScriptShift::Level::Super
                                               : ScriptShift::Level::Sub,
                    element.get(sub_fields::typographic, styles)};
  if (const Smart<Length> baseline = element.get(sub_fields::baseline, styles)) {
    shift.rise = -in_ems(*baseline);
  }
  if (const Smart<Length> size = element.get(sub_fields::size, styles)) {
    shift.size = in_ems(*size);
  }
  return element.get(sub_fields::body).styled(property::shift, shift);
}

void declare_script(Registry& registry, Name name, const char* documentation) {
  registry.element(name, documentation)
      .settable(sub_fields::typographic, true,
                "Whether to use the font's own small glyphs where it has them all.")
      .settable(sub_fields::baseline, Auto(),
                "How far to lower scaled text; by default as the font says.")
      .settable(sub_fields::size, Auto(), "The size of scaled text; by default as the font says.")
      .required(sub_fields::body, "The text to shift.")
      .structural()
      .show(targets::paged, show_script);
}

Content show_smallcaps(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  const bool all = element.get(smallcaps_fields::all, styles);
  return element.get(smallcaps_fields::body)
      .styled(property::small_capitals, all ? SmallCapitals::All : SmallCapitals::LowerCase);
}

template <LetterCase Change> Value with_case(const std::variant<Str, Content>& text) {
  if (const Str* string = std::get_if<Str>(&text)) {
    return change_case(*string, Change);
  }
  return std::get<Content>(text).styled(property::letter_case, Change);
}

} // namespace

void declare_text_variants(Registry& registry) {
  declare_script(registry, sub_fields::element, "Sets text small and low, as a subscript.");
  declare_script(registry, super::element, "Sets text small and high, as a superscript.");
  registry.element(smallcaps_fields::element, "Sets text in the font's small capitals.")
      .settable(smallcaps_fields::all, false, "Whether capital letters become small ones too.")
      .required(smallcaps_fields::body, "The text to change.")
      .show(targets::paged, show_smallcaps);
  registry.function(
      {"lower(text)", "A string or content in lower case.", with_case<LetterCase::Lower>});
  registry.function(
      {"upper(text)", "A string or content in upper case.", with_case<LetterCase::Upper>});
}

} // namespace quoin::plugins
