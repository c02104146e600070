#pragma once

#include "characters.h"
#include "paragraph/paragraph.h"
#include "shaping/cjk.h"

/// What happens where one line ends and the next starts. Measuring all possible lines and building
/// the chosen ones both follow these rules.
namespace quoin::plugins {

enum class EndingDash : std::uint8_t { None, Added, Hyphen, Other };

struct LineEnd {
  /// The text from here on is left out: the line's terminator.
  std::uint32_t shaped_end = 0;
  /// The text from here on takes no room: trailing spaces.
  std::uint32_t visible_end = 0;
  EndingDash dash = EndingDash::None;
  bool is_justified = false;
};

/// For the line from `start` to `end`.
inline LineEnd line_end(const Paragraph& paragraph, std::uint32_t start, const Opportunity& end) {
  using Form = Opportunity::Form;
  LineEnd result{end.offset, end.offset, EndingDash::Added,
                 paragraph.settings.justify && end.form != Form::Mandatory};
  if (end.form == Form::Hyphen) {
    return result;
  }
  std::size_t offset = end.offset;
  char32_t last = offset > start ? decode_previous(paragraph.text, offset) : U'a';
  result.dash = last == soft_hyphen            ? EndingDash::Added
                : last == '-'                  ? EndingDash::Hyphen
                : last == U'–' || last == U'—' ? EndingDash::Other
                                               : EndingDash::None;
  result.is_justified = result.is_justified || last == U'\u2028';
  const auto is_trimmed = [&](char32_t point) {
    if (end.form == Form::Mandatory) {
      return is_newline(point);
    }
    return point == ' ' ||
           ((point < ' ' || point >= 0x80) && (is_whitespace(point) || is_ignorable(point)));
  };
  while (is_trimmed(last)) {
    result.visible_end = static_cast<std::uint32_t>(offset);
    last = offset > start ? decode_previous(paragraph.text, offset) : U'a';
  }
  result.shaped_end = end.form == Form::Mandatory ? result.visible_end : end.offset;
  return result;
}

/// Whether the language repeats a compound's hyphen at the start of the line with the text `next`.
inline bool repeats_hyphen(const TextStyle& style, std::string_view next) {
  if (style.locale.language == "es") {
    std::size_t offset = 0;
    return !next.empty() && !is_uppercase(decode_next(next, offset));
  }
  return std::ranges::any_of(
      std::array{"cs", "dsb", "hr", "pl", "pt", "sk"},
      [&](const char* language) { return style.locale.language == language; });
}

/// Whether a piece's glyphs can be parted at `offset`, where `next` is the first at or past it.
inline bool can_part(const Paragraph& paragraph, const Piece& piece, std::size_t offset,
                     std::size_t next) {
  if (next < piece.last && paragraph.glyphs[next].start == offset) {
    return paragraph.glyphs[next].is_safe_start || offset == piece.slice.start;
  }
  return offset == piece.slice.start || offset == piece.slice.end || paragraph.text[offset] == '\n';
}

inline bool letters_may_give(const Paragraph& paragraph) {
  return !paragraph.settings.style->letter_stretch.is_zero() ||
         !paragraph.settings.style->letter_shrink.is_zero();
}

inline void adjust_first_glyph(const Paragraph& paragraph, ShapedGlyph& glyph) {
  if (glyph.character >= first_cjk_mark) {
    trim_line_start(glyph, paragraph.settings.style->cjk_latin_spacing);
  }
}

/// Gives whether the glyph is a gap that does not count as one, since nothing follows it.
inline bool adjust_last_glyph(const Paragraph& paragraph, const TextStyle& style,
                              ShapedGlyph& glyph) {
  if (glyph.character >= first_cjk_mark) {
    trim_line_end(glyph, style.punctuation, paragraph.settings.style->cjk_latin_spacing);
  }
  if (letters_may_give(paragraph)) {
    glyph.stretch = 0;
    glyph.shrink_left = 0;
    glyph.shrink_right = 0;
  }
  return glyph.is_gap && (is_ideographic(glyph.character) || is_cjk_punctuation(glyph));
}

} // namespace quoin::plugins
