#pragma once

#include <quoin/api.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

/// Text is UTF-8 throughout, and offsets count bytes.
namespace quoin {

/// Reads the code point at `offset` of valid UTF-8, and moves `offset` past it.
inline char32_t decode_next(std::string_view text, std::size_t& offset) {
  const auto lead = static_cast<unsigned char>(text[offset++]);
  if (lead < 0x80) {
    return lead;
  }
  const int trailing = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  char32_t point = lead & (0x3FU >> trailing);
  for (int index = 0; index < trailing && offset < text.size(); ++index) {
    point = point << 6 | (static_cast<unsigned char>(text[offset++]) & 0x3FU);
  }
  return point;
}

/// Whether a code point starts at `offset`, or the text ends there.
inline bool is_char_boundary(std::string_view text, std::size_t offset) {
  return offset == text.size() ||
         (offset < text.size() && (static_cast<unsigned char>(text[offset]) & 0xC0U) != 0x80);
}

/// Reads the code point that ends at `offset`, and moves `offset` to its start.
inline char32_t decode_previous(std::string_view text, std::size_t& offset) {
  --offset;
  while (offset > 0 && !is_char_boundary(text, offset)) {
    --offset;
  }
  std::size_t cursor = offset;
  return decode_next(text, cursor);
}

/// The code point of a text that has exactly one.
inline std::optional<char32_t> only_char(std::string_view text) {
  std::size_t offset = 0;
  const char32_t point = text.empty() ? 0 : decode_next(text, offset);
  return offset > 0 && offset == text.size() ? std::optional(point) : std::nullopt;
}

/// These two require a Unicode scalar value.
QUOIN_API void append_utf8(std::string& text, char32_t point);
QUOIN_API std::string to_utf8(char32_t point);
QUOIN_API std::u32string to_code_points(std::string_view text);
/// The offset of the first byte that is not valid UTF-8.
QUOIN_API std::optional<std::size_t> find_invalid_utf8(std::string_view bytes);

/// Where the grapheme cluster that starts at `offset` ends.
QUOIN_API std::size_t next_cluster(std::string_view text, std::size_t offset);
/// Where the grapheme cluster that ends at `offset` starts.
QUOIN_API std::size_t previous_cluster(std::string_view text, std::size_t offset);

/// Unicode's property White_Space.
QUOIN_API bool is_whitespace(char32_t point);
/// Whether Typst's syntax ends a line at this character.
constexpr bool is_newline(char32_t point) {
  return (point >= '\n' && point <= '\r') || point == 0x85 || point == 0x2028 || point == 0x2029;
}

/// The classes of Unicode Technical Report 25, which decide spacing and delimiters in equations.
enum class MathClass : std::uint8_t {
  Normal,
  Alphabetic,
  Binary,
  Closing,
  Diacritic,
  Fence,
  GlyphPart,
  Large,
  Opening,
  Punctuation,
  Relation,
  Space,
  Unary,
  Vary,
  Special,
};

/// The class that Typst gives a character by default.
QUOIN_API std::optional<MathClass> math_class(char32_t point);

/// Whether documents can write `text` as a name.
QUOIN_API bool is_identifier(std::string_view text);
/// Whether documents can write `text` between `<` and `>` as a label.
QUOIN_API bool is_label_literal(std::string_view text);

} // namespace quoin
