#include "shaping/cjk.h"

#include "characters.h"

namespace quoin::plugins {
namespace {

constexpr float script_gap = 0.25F;
constexpr std::u32string_view pause_marks = U"，。．、：；";

bool is_among(const ShapedGlyph& glyph, std::u32string_view marks) {
  return marks.find(glyph.character) != std::u32string_view::npos;
}

/// Curly quotes are shared with Latin text; only those of a CJK font are a whole square.
bool is_square_quote(const ShapedGlyph& glyph, std::u32string_view marks) {
  return glyph.advance == 1 && is_among(glyph, marks);
}

bool stands_left(const ShapedGlyph& glyph, PunctuationStyle style) {
  return is_square_quote(glyph, U"”’") || is_among(glyph, U"》）』」】〗〕〉］｝") ||
         (style != PunctuationStyle::Taiwan && is_among(glyph, pause_marks)) ||
         (style == PunctuationStyle::Mainland && is_among(glyph, U"？！"));
}

bool stands_right(const ShapedGlyph& glyph) {
  return is_square_quote(glyph, U"“‘") || is_among(glyph, U"《（『「【〖〔〈［｛");
}

bool stands_in_center(const ShapedGlyph& glyph, PunctuationStyle style) {
  return is_among(glyph, U"・·") ||
         (style == PunctuationStyle::Taiwan && is_among(glyph, pause_marks));
}

bool is_western(char32_t character) {
  const std::uint32_t script = script_of(character);
  return script == open_type_tag("Latn") || script == open_type_tag("Grek") ||
         script == open_type_tag("Cyrl") || is_ascii_digit(character) ||
         (character >= '#' && character <= '&');
}

} // namespace

bool is_ideographic(char32_t character) {
  constexpr char32_t first_radical = 0x2E80;
  if (character < first_radical) {
    return false;
  }
  const std::uint32_t script = script_of(character);
  return script == open_type_tag("Hani") || script == open_type_tag("Hira") ||
         script == open_type_tag("Kana") || character == U'ー';
}

bool is_cjk_punctuation(const ShapedGlyph& glyph) {
  constexpr PunctuationStyle widest = PunctuationStyle::Mainland;
  return (glyph.character >= first_cjk_mark || glyph.character == middle_dot) &&
         (stands_left(glyph, widest) || stands_right(glyph) || stands_in_center(glyph, widest));
}

bool allow_punctuation_shrink(ShapedGlyph& glyph, PunctuationStyle style) {
  const auto half = static_cast<float>(glyph.advance / 2);
  if (stands_left(glyph, style)) {
    glyph.shrink_right = half;
  } else if (stands_right(glyph)) {
    glyph.shrink_left = half;
  } else if (stands_in_center(glyph, style)) {
    glyph.shrink_left = half / 2;
    glyph.shrink_right = half / 2;
  } else {
    return false;
  }
  return true;
}

void compress_punctuation(std::span<ShapedGlyph> glyphs, PunctuationStyle style) {
  for (std::size_t index = 1; index < glyphs.size() && style != PunctuationStyle::Taiwan; ++index) {
    ShapedGlyph& left = glyphs[index - 1];
    ShapedGlyph& right = glyphs[index];
    const auto wanted = static_cast<float>(left.advance / 2);
    if (left.shrink_right + right.shrink_left >= wanted && is_cjk_punctuation(left) &&
        is_cjk_punctuation(right)) {
      const float from_left = std::min(left.shrink_right, wanted);
      left.cut_right(from_left);
      right.cut_left(wanted - from_left);
    }
  }
}

void part_scripts(ShapedGlyph& left, ShapedGlyph& right, bool evenly) {
  if (is_ideographic(left.character) && is_western(right.character)) {
    left.advance += script_gap;
    left.shrink_right += script_gap / 2;
  } else if (is_ideographic(right.character) && is_western(left.character)) {
    left.is_gap = left.is_gap || evenly;
    right.advance += script_gap;
    right.x_offset += script_gap;
    right.shrink_left += script_gap / 2;
  }
}

void trim_line_start(ShapedGlyph& glyph, bool scripts_are_parted) {
  if (stands_right(glyph)) {
    glyph.cut_left(glyph.shrink_left);
  } else if (scripts_are_parted && glyph.x_offset > 0 && is_ideographic(glyph.character)) {
    glyph.cut_left(glyph.x_offset);
    glyph.shrink_left = 0;
  }
}

void trim_line_end(ShapedGlyph& glyph, PunctuationStyle style, bool scripts_are_parted) {
  if (stands_left(glyph, style)) {
    glyph.cut_right(glyph.shrink_right);
  } else if (scripts_are_parted && glyph.advance - glyph.x_offset > 1 &&
             is_ideographic(glyph.character)) {
    glyph.advance = glyph.x_offset + 1;
    glyph.shrink_right = 0;
  }
}

} // namespace quoin::plugins
