#include "layout/math_style.h"

namespace quoin::plugins {
namespace {

Styles changes_for(Role role, const StyleChain& styles) {
  const MathStyle& style = MathStyle::of(styles);
  Styles changes;
  const bool is_fraction = role == Role::Numerator || role == Role::Denominator;
  if (is_fraction && style.is_display) {
    changes.set(math_fields::is_display, false);
  } else if (role != Role::Cramped && style.level < 2) {
    changes.set(text::script_level, role == Role::RootIndex ? 2 : style.level + 1);
  }
  const bool cramps = role == Role::Subscript || role == Role::Denominator ||
                      role == Role::Cramped ||
                      (role == Role::RootIndex && switches::cramped_as_in_tex.is_on(styles));
  if (cramps && !style.is_cramped) {
    changes.set(math_fields::is_cramped, true);
  }
  return changes;
}

} // namespace

MathStyle::MathStyle(const StyleChain& styles)
    : size(styles.font_size()), level(styles.get(text::script_level)),
      is_display(level == 0 && styles.get(math_fields::is_display)),
      is_cramped(styles.get(math_fields::is_cramped)),
      letters{styles.get(math_fields::alphabet), styles.get(math_fields::is_bold),
              styles.get(math_fields::is_italic)},
      fill(as_decoration(styles.get(text::fill))), locale(text::locale(styles)),
      baseline(styles.resolve(styles.get(text::baseline))), modifiers(FrameModifiers::in(styles)),
      families(styles.get_stored(text::element, text::font.name).hash()),
      shaping_key(styles.library().service<MathFonts>().shaping_key(styles)) {
  if (const std::optional<NamedClass> name = styles.get(math_fields::forced_class)) {
    forced_class = to_math_class(*name);
  }
  if (const std::optional<Stroke> outline = styles.get(text::stroke)) {
    stroke = outline->fixed(styles);
  }
}

const MathStyle& MathStyle::of(const StyleChain& styles) {
  constexpr Id key("quoin.math.style");
  return styles.derive<MathStyle>(key, [&] { return MathStyle(styles); });
}

const Ref<const TextLook>& MathStyle::look(const Font& font) const {
  for (const Ref<const TextLook>& known : looks_) {
    if (known->font == &font) {
      return known;
    }
  }
  const Ref<TextLook> made = make_ref<TextLook>();
  made->font = &font;
  made->size = size;
  made->fill = fill;
  made->stroke = stroke;
  made->locale = locale;
  return looks_.emplace_back(made);
}

StyleChain styles_for(Role role, const StyleChain& styles) {
  constexpr std::array keys{Id("quoin.math.superscript"), Id("quoin.math.subscript"),
                            Id("quoin.math.numerator"),   Id("quoin.math.denominator"),
                            Id("quoin.math.cramped"),     Id("quoin.math.root-index")};
  return styles.with(styles.derive<Styles>(keys.at(static_cast<std::size_t>(role)),
                                           [&] { return changes_for(role, styles); }));
}

StyleChain with_feature(const StyleChain& styles, const char* tag) {
  return styles.with(text::features, Array::of({tag}));
}

} // namespace quoin::plugins
