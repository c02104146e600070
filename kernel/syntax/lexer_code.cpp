// The tokens of code.

#include "kernel/syntax/characters.h"
#include "kernel/syntax/lexer.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace quoin::syntax {

using enum SyntaxKind;

namespace {

constexpr std::pair<std::string_view, SyntaxKind> reserved_words[] = {
    {"_", Underscore},    {"let", Let},
    {"if", If},           {"else", Else},
    {"for", For},         {"in", In},
    {"none", None},       {"auto", Auto},
    {"true", Bool},       {"false", Bool},
    {"not", Not},         {"and", And},
    {"or", Or},           {"set", Set},
    {"show", Show},       {"context", Context},
    {"while", While},     {"break", Break},
    {"return", Return},   {"import", Import},
    {"include", Include}, {"continue", Continue},
    {"as", As},
};

/// By a word's first byte: a bit for each length that a reserved word with that start has.
constexpr auto reserved_lengths = [] {
  std::array<std::uint16_t, 256> lengths{};
  for (const auto& [word, kind] : reserved_words) {
    lengths[static_cast<unsigned char>(word[0])] |= 1U << word.size();
  }
  return lengths;
}();

bool may_be_reserved(std::string_view word) {
  return word.size() < 16 &&
         (reserved_lengths[static_cast<unsigned char>(word[0])] >> word.size() & 1U) != 0;
}

constexpr std::string_view unit_names[] = {"pt", "mm", "cm", "in", "deg", "rad", "em", "fr", "%"};

bool continues_unit(char32_t point) {
  return is_ascii_letter(point) || is_digit(point) || point == '%';
}

bool fits_integer(std::string_view digits, int base) {
  std::int64_t value = 0;
  const auto [stop, problem] = std::from_chars(digits.begin(), digits.end(), value, base);
  return problem == std::errc() && stop == digits.end();
}

} // namespace

SyntaxKind Lexer::code_token() {
  switch (byte()) {
  case '{': return take(1, LeftBrace);
  case '}': return take(1, RightBrace);
  case '[': return take(1, LeftBracket);
  case ']': return take(1, RightBracket);
  case '(': return take(1, LeftParen);
  case ')': return take(1, RightParen);
  case '$': return take(1, Dollar);
  case ',': return take(1, Comma);
  case ';': return take(1, Semicolon);
  case ':': return take(1, Colon);
  case '"': return string();
  case '+': return with_equals(Plus, PlusEq);
  case '-': return with_equals(Minus, HyphEq);
  case '*': return with_equals(Star, StarEq);
  case '/': return with_equals(Slash, SlashEq);
  case '>': return with_equals(Gt, GtEq);
  case '<': return continues_name(character_at(offset + 1)) ? label() : with_equals(Lt, LtEq);
  case '=': return skip("=>") ? Arrow : with_equals(Eq, EqEq);
  case '!': return skip("!=") ? ExclEq : stray_character();
  case '.':
    if (is_digit(character_at(offset + 1))) {
      return number();
    }
    return skip("..") ? Dots : take(1, Dot);
  default: break;
  }
  const char32_t first = character_at(offset);
  if (first == U'−') {
    return with_equals(Minus, HyphEq, std::string_view("−").size());
  }
  if (is_digit(first)) {
    return number();
  }
  return starts_name(first) ? word() : stray_character();
}

SyntaxKind Lexer::with_equals(SyntaxKind alone, SyntaxKind combined, std::size_t length) {
  return byte(length) == '=' ? take(length + 1, combined) : take(length, alone);
}

SyntaxKind Lexer::word() {
  const std::string_view before = text_.substr(0, offset);
  skip_while<continues_name>();
  const std::string_view spelling = text_.substr(before.size(), offset - before.size());
  if (!is_of_2022_ && !may_be_reserved(spelling)) {
    return Ident;
  }
  // A field may be named like a keyword.
  const bool is_field = before.ends_with('.') && !before.ends_with("..");
  if (is_of_2022_ && (spelling == "wrap" || spelling == "context")) {
    return spelling == "wrap" && !is_field ? Wrap : Ident;
  }
  for (const auto& [reserved, kind] : reserved_words) {
    if (reserved[0] == spelling[0] && reserved == spelling) {
      return is_field && kind != Underscore ? Ident : kind;
    }
  }
  return Ident;
}

SyntaxKind Lexer::number() {
  if (skip("0x")) {
    return based_integer(16, "a hexadecimal");
  }
  if (skip("0o")) {
    return based_integer(8, "an octal");
  }
  if (skip("0b")) {
    return based_integer(2, "a binary");
  }
  const std::size_t start = offset;
  skip_while<is_digit>();
  // In `1..` and `1.max()`, the dot is not the number's.
  if (byte() == '.' && byte(1) != '.' && !starts_name(character_at(offset + 1))) {
    offset = end_of_run<is_digit>(offset + 1);
  }
  if (!rest().starts_with("em") && (skip("e") || skip("E"))) {
    offset += byte() == '+' || byte() == '-' ? 1 : 0;
    skip_while<is_digit>();
  }
  const std::string_view digits = text_.substr(start, offset - start);
  skip_while<continues_unit>();
  const std::string_view unit = text_.substr(start, offset - start).substr(digits.size());
  if (digits.back() != '.' && !is_digit(digits.back())) {
    return fail(concat("expected the digits of an exponent after `", digits, '`'));
  }
  if (unit.empty()) {
    return fits_integer(digits, 10) ? Int : Float;
  }
  if (std::ranges::find(unit_names, unit) == std::end(unit_names)) {
    return fail(concat("expected a unit after the number, found `", unit, '`'),
                "the units are pt, mm, cm, in, em, deg, rad, fr and %");
  }
  return Numeric;
}

SyntaxKind Lexer::based_integer(int base, std::string_view title) {
  const std::size_t start = offset;
  skip_while<continues_unit>();
  const std::string_view digits = text_.substr(start, offset - start);
  if (fits_integer(digits, base)) {
    return Int;
  }
  return fail(concat("expected ", title, " number that fits 64 bits, found `",
                     text_.substr(start - 2, digits.size() + 2), '`'),
              "only decimal numbers can have a fraction or a unit");
}

SyntaxKind Lexer::stray_character() {
  if (skip("&&")) {
    return fail("`&&` is not an operator", "write `and` instead");
  }
  if (skip("||")) {
    return fail("`||` is not an operator", "write `or` instead");
  }
  // The parser looks ahead to this after each line of code in markup.
  if (skip("#")) {
    return fail("the character `#` has no meaning in code",
                "this is already code, so leave the `#` out");
  }
  const char32_t point = decode_next(text_, offset);
  const char* hint = "";
  if (point == '!') {
    hint = "write `not` to negate a condition";
  } else if (point == '\'') {
    hint = "strings are written in double quotes";
  }
  return fail(concat("the character `", to_utf8(point), "` has no meaning in code"), hint);
}

} // namespace quoin::syntax
