#pragma once

#include "elements/fields.h"
#include "layout/math_font.h"

#include <quoin/library/layout.h>
#include <quoin/support/switches.h>

namespace quoin::plugins {

/// What the layout of a formula reads from the styles in force at one place.
struct MathStyle {
  explicit MathStyle(const StyleChain& styles);
  /// Lives as long as `styles`.
  static const MathStyle& of(const StyleChain& styles);

  /// The look of this style's glyphs from `font`.
  const Ref<const TextLook>& look(const Font& font) const;

  Abs size;
  /// 0 outside of scripts.
  std::int64_t level;
  bool is_display;
  bool is_cramped;
  LetterStyle letters;
  std::optional<MathClass> forced_class;
  Paint fill;
  std::optional<FixedStroke> stroke;
  Locale locale;
  Abs baseline;
  FrameModifiers modifiers;
  /// Equal for styles with the same list of font families.
  Hash families;
  Hash shaping_key;

private:
  mutable std::vector<Ref<const TextLook>> looks_;
};

/// The ways in which a part of a formula is set differently from the whole.
enum class Role : std::uint8_t {
  Superscript,
  Subscript,
  Numerator,
  Denominator,
  Cramped,
  RootIndex
};

StyleChain styles_for(Role role, const StyleChain& styles);
/// With an OpenType feature turned on.
StyleChain with_feature(const StyleChain& styles, const char* tag);

} // namespace quoin::plugins
