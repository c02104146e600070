#pragma once

#include "elements/text.h"

/// What the Unicode character database says of characters.
namespace quoin::plugins {

inline constexpr char32_t no_break_space = 0xA0;
inline constexpr char32_t soft_hyphen = 0xAD;
/// Stands for a box or another frame in a paragraph's text.
inline constexpr char32_t object_character = 0xFFFC;

constexpr bool is_ascii_letter(char32_t point) { return (point | 0x20) - U'a' < 26; }
constexpr bool is_ascii_digit(char32_t point) { return point - U'0' < 10; }
bool is_ascii(std::string_view text);

/// Whether the character is invisible unless a font gives it a meaning.
bool is_ignorable(char32_t point);
bool is_alphabetic(char32_t point);
bool is_numeric(char32_t point);
bool is_uppercase(char32_t point);
/// Whether it combines with the character before it.
bool is_mark(char32_t point);
/// The ISO 15924 tag of the character's script, or zero if many scripts use it.
std::uint32_t script_of(char32_t point);

/// By the full mappings, which may change the length.
std::string change_case(std::string_view text, LetterCase change);

} // namespace quoin::plugins
