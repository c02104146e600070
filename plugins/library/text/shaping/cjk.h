#pragma once

#include "shaping/glyph.h"

/// The spacing of Chinese and Japanese, after the W3C's "Requirements for Chinese Text Layout".
/// A punctuation mark fills half of its square, and the other half can be given up.
namespace quoin::plugins {

/// No character before this one gets any of this treatment, the middle dot aside.
inline constexpr char32_t first_cjk_mark = U'‘';
inline constexpr char32_t middle_dot = U'·';

/// Whether it is a Han character or a kana.
bool is_ideographic(char32_t character);
bool is_cjk_punctuation(const ShapedGlyph& glyph);
/// Lets a punctuation mark shrink by its blank parts. Returns whether it is one in this style.
bool allow_punctuation_shrink(ShapedGlyph& glyph, PunctuationStyle style);
/// Takes half a square from between two marks in a row.
void compress_punctuation(std::span<ShapedGlyph> glyphs, PunctuationStyle style);
/// Adds a quarter square between two neighbours if one is ideographic and the other Latin.
void part_scripts(ShapedGlyph& left, ShapedGlyph& right, bool evenly);

// These two drop the blank that a glyph has towards the edge of its line.
void trim_line_start(ShapedGlyph& glyph, bool scripts_are_parted);
void trim_line_end(ShapedGlyph& glyph, PunctuationStyle style, bool scripts_are_parted);

} // namespace quoin::plugins
