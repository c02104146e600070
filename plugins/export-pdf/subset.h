#pragma once

#include "syntax.h"

#include <quoin/font.h>

namespace quoin::plugins::pdf {

/// A glyph, standing for some text, under the code by which content streams show it.
struct Character {
  GlyphId glyph = 0;
  /// One byte, or two from `Subset::first_wide_code` on. No byte needs an escape in a string.
  std::uint16_t code = 0;
  /// In thousandths of the font size, as the font's dictionary gives it.
  double width = 0;
  std::string text;
  /// The next character with the same glyph, counted from 1.
  std::uint32_t alternative = 0;
};

/// The characters that one PDF font shows. The first get codes of one byte, which halves the
/// streams of most documents; ASCII keeps its own codes, so that they stay legible.
class Subset {
public:
  static constexpr std::uint16_t first_wide_code = 0xC000;

  /// With a `picture_color`, glyphs are drawn as pictures in that colour, by a font of Type 3.
  Subset(const Font& font, Object object, std::optional<Color> picture_color)
      : font(font), object(object), picture_color(picture_color) {}

  /// Null if the character is not here. Valid until the next one is added.
  const Character* find(GlyphId glyph, std::string_view text) const {
    std::uint32_t number = glyph < first_by_glyph_.size() ? first_by_glyph_[glyph] : 0;
    for (; number != 0; number = characters_[number - 1].alternative) {
      const std::string& known = characters_[number - 1].text;
      if (known.size() == text.size() && (text.size() == 1 ? known[0] == text[0] : known == text)) {
        return &characters_[number - 1];
      }
    }
    return nullptr;
  }
  /// Null if no code is left.
  const Character* add(GlyphId glyph, std::string_view text);
  /// Adds a glyph that the font does not have, whose number is its place among `composites`,
  /// counted from 1. A subset has only these or none.
  const Character* add(Path outline, Em width, std::string_view text);
  /// Whether the glyph is here, for whichever text.
  bool has(GlyphId glyph) const {
    return glyph < first_by_glyph_.size() && first_by_glyph_[glyph] != 0;
  }
  const std::vector<Path>& composites() const { return composites_; }
  const std::vector<Character>& characters() const { return characters_; }
  /// Equal for subsets of one font that have the same codes.
  Hash hash() const { return hash_; }

  const Font& font;
  Object object;
  std::optional<Color> picture_color;

private:
  std::optional<std::uint16_t> take_code(std::string_view text);

  std::vector<Character> characters_;
  std::vector<Path> composites_;
  Hash hash_ = 0;
  std::vector<std::uint32_t> first_by_glyph_;
  std::array<bool, 256> is_taken_{};
  std::uint32_t next_wide_code_ = first_wide_code;
};

} // namespace quoin::plugins::pdf
