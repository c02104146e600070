#pragma once

#include "text_style.h"

#include <quoin/draft/line_breaker.h>

namespace quoin::plugins {

/// A glyph of a paragraph. Its lengths are in font sizes of its face.
struct ShapedGlyph {
  const Face* face = nullptr;
  double advance = 0;
  float x_offset = 0;
  float y_offset = 0;
  /// How much justification may add after it, and take away on its left and right.
  float stretch = 0;
  float shrink_left = 0;
  float shrink_right = 0;
  /// The bytes of the paragraph's text that its cluster stands for, and the first character there.
  std::uint32_t start = 0;
  std::uint32_t end = 0;
  char32_t character = 0;
  GlyphId id = 0;
  /// Whether the text on either side of its cluster's start would be shaped the same by itself.
  bool is_safe_start = true;
  /// Whether the space after it grows past all limits if a justified line needs that.
  bool is_gap = false;

  LineMeasure measure() const {
    const double size = face->size.raw();
    return {advance * size, stretch * size, (shrink_left + shrink_right) * size,
            is_gap ? 1.0 : 0.0};
  }
  void cut_left(float amount) {
    x_offset -= amount;
    advance -= amount;
    shrink_left -= amount;
  }
  void cut_right(float amount) {
    advance -= amount;
    shrink_right -= amount;
  }
};

inline LineMeasure measure_glyphs(std::span<const ShapedGlyph> glyphs) {
  LineMeasure sum;
  for (const ShapedGlyph& glyph : glyphs) {
    sum += glyph.measure();
  }
  return sum;
}

/// Text of one style, direction and script.
struct TextSlice {
  const TextStyle* style = nullptr;
  /// In the paragraph's text.
  std::uint32_t start = 0;
  std::uint32_t end = 0;
  /// An ISO 15924 tag, or zero if no character belongs to one script.
  std::uint32_t script = 0;
  bool is_rtl = false;

  TextSlice part(std::size_t from, std::size_t to) const {
    return {style, static_cast<std::uint32_t>(from), static_cast<std::uint32_t>(to), script,
            is_rtl};
  }
  std::string_view in(std::string_view text) const { return text.substr(start, end - start); }
};

} // namespace quoin::plugins
