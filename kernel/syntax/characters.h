#pragma once

#include <string_view>

/// The classes of characters that the lexer tells apart.
namespace quoin::syntax {

constexpr bool is_digit(char32_t point) { return point >= '0' && point <= '9'; }
constexpr bool is_ascii_letter(char32_t point) {
  return (point | 0x20U) >= 'a' && (point | 0x20U) <= 'z';
}

/// Whether UTF-8 can hold it.
constexpr bool is_scalar_value(char32_t point) {
  return point < 0xD800 || (point > 0xDFFF && point <= 0x10FFFF);
}

bool is_alphabetic(char32_t point);
bool is_numeric(char32_t point);
inline bool is_alphanumeric(char32_t point) {
  return point < 0x80 ? is_ascii_letter(point) || is_digit(point)
                      : is_alphabetic(point) || is_numeric(point);
}

/// Whether it belongs to a word of a script that puts spaces between words.
bool is_word_character(char32_t point);

/// Unicode's `XID_Start` and `XID_Continue`.
bool starts_unicode_name(char32_t point);
bool continues_unicode_name(char32_t point);

// Names in math have neither underscores nor hyphens.
inline bool starts_math_name(char32_t point) {
  return point < 0x80 ? is_ascii_letter(point) : starts_unicode_name(point);
}
inline bool continues_math_name(char32_t point) {
  return point < 0x80 ? is_ascii_letter(point) || is_digit(point) : continues_unicode_name(point);
}
inline bool starts_name(char32_t point) { return point == '_' || starts_math_name(point); }
inline bool continues_name(char32_t point) {
  return continues_math_name(point) || point == '_' || point == '-';
}
inline bool continues_label(char32_t point) {
  return point == '.' || point == ':' || continues_name(point);
}

/// Some characters that stand for one other.
struct Shorthand {
  std::string_view spelling;
  char32_t meaning = 0;
};

/// The longest shorthand that `text` starts with; its spelling is empty if there is none.
Shorthand markup_shorthand(std::string_view text);
Shorthand math_shorthand(std::string_view text);

} // namespace quoin::syntax
