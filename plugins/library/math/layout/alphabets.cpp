// The block "Mathematical Alphanumeric Symbols" holds its alphabets one after the other, each in
// the same order. Letters that Unicode already had leave holes in it.
#include "layout/alphabets.h"

#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

/// In the block's order.
enum class LatinRow : std::uint8_t {
  Bold,
  Italic,
  BoldItalic,
  Script,
  BoldScript,
  Fraktur,
  DoubleStruck,
  BoldFraktur,
  Sans,
  SansBold,
  SansItalic,
  SansBoldItalic,
  Monospace
};
enum class GreekRow : std::uint8_t { Bold, Italic, BoldItalic, SansBold, SansBoldItalic };
enum class DigitRow : std::uint8_t { Bold, DoubleStruck, Sans, SansBold, Monospace };

constexpr std::u32string_view latin_letters =
    U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
constexpr std::u32string_view greek_letters =
    U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
constexpr std::size_t greek_capitals = 26;

/// The counterpart in `to` of the character's place in `from`, if it is there.
std::optional<char32_t> translate(char32_t character, std::u32string_view from,
                                  std::u32string_view to) {
  const std::size_t index = from.find(character);
  return index != std::u32string_view::npos ? std::optional(to[index]) : std::nullopt;
}

std::optional<LatinRow> latin_row(const LetterStyle& style) {
  const bool bold = style.is_bold;
  const bool italic = style.is_italic.value_or(true);
  switch (style.alphabet) {
  case Alphabet::Sans:
    return italic ? (bold ? LatinRow::SansBoldItalic : LatinRow::SansItalic)
                  : (bold ? LatinRow::SansBold : LatinRow::Sans);
  case Alphabet::Chancery:
  case Alphabet::Roundhand: return bold ? LatinRow::BoldScript : LatinRow::Script;
  case Alphabet::Fraktur: return bold ? LatinRow::BoldFraktur : LatinRow::Fraktur;
  case Alphabet::Monospace: return LatinRow::Monospace;
  case Alphabet::DoubleStruck: return LatinRow::DoubleStruck;
  default: break;
  }
  if (italic) {
    return bold ? LatinRow::BoldItalic : LatinRow::Italic;
  }
  return bold ? std::optional(LatinRow::Bold) : std::nullopt;
}

char32_t style_latin(const LetterStyle& style, char32_t letter, std::size_t index) {
  const std::optional<LatinRow> row = latin_row(style);
  std::optional<char32_t> older;
  if (row == LatinRow::Italic) {
    older = translate(letter, U"h", U"ℎ");
  } else if (row == LatinRow::Script) {
    older = translate(letter, U"BEFHILMRego", U"ℬℰℱℋℐℒℳℛℯℊℴ");
  } else if (row == LatinRow::Fraktur) {
    older = translate(letter, U"CHIRZ", U"ℭℌℑℜℨ");
  } else if (row == LatinRow::DoubleStruck) {
    older = style.is_italic.value_or(false) ? translate(letter, U"CHNPQRZDdeij", U"ℂℍℕℙℚℝℤⅅⅆⅇⅈⅉ")
                                            : translate(letter, U"CHNPQRZ", U"ℂℍℕℙℚℝℤ");
  }
  return row ? older.value_or(0x1D400 + static_cast<std::size_t>(*row) * latin_letters.size() +
                              index)
             : letter;
}

char32_t style_greek(const LetterStyle& style, char32_t letter, std::size_t index) {
  const bool italic = style.is_italic.value_or(index >= greek_capitals);
  GreekRow row =
      style.is_bold ? (italic ? GreekRow::BoldItalic : GreekRow::Bold) : GreekRow::Italic;
  if (style.alphabet == Alphabet::Sans) {
    row = italic ? GreekRow::SansBoldItalic : GreekRow::SansBold;
  } else if (!style.is_bold && !italic) {
    return letter;
  }
  return static_cast<char32_t>(0x1D6A8 + static_cast<std::size_t>(row) * greek_letters.size() +
                               index);
}

char32_t style_digit(const LetterStyle& style, char32_t digit) {
  DigitRow row = DigitRow::Bold;
  if (style.alphabet == Alphabet::Sans) {
    row = style.is_bold ? DigitRow::SansBold : DigitRow::Sans;
  } else if (style.alphabet == Alphabet::Monospace) {
    row = DigitRow::Monospace;
  } else if (style.alphabet == Alphabet::DoubleStruck) {
    row = DigitRow::DoubleStruck;
  } else if (!style.is_bold) {
    return digit;
  }
  return 0x1D7CE + static_cast<char32_t>(row) * 10 + (digit - '0');
}

char32_t style_other(const LetterStyle& style, char32_t character) {
  if (const auto struck = translate(character, U"∑ΓΠγπ", U"⅀ℾℿℽℼ");
      struck && style.alphabet == Alphabet::DoubleStruck) {
    return *struck;
  }
  if (const std::size_t index = greek_letters.find(character); index != std::u32string_view::npos) {
    return style_greek(style, character, index);
  }
  if (const auto digamma = translate(character, U"Ϝϝ", U"𝟊𝟋"); digamma && style.is_bold) {
    return *digamma;
  }
  return style.is_italic.value_or(true)
             ? translate(character, U"ıȷħ\u05D0\u05D1\u05D2\u05D3", U"𝚤𝚥ℏℵℶℷℸ").value_or(character)
             : character;
}

} // namespace

void LetterStyle::append(std::string& text, char32_t character) const {
  if (character >= 0x80) {
    append_utf8(text, style_other(*this, character));
  } else if (character >= '0' && character <= '9') {
    append_utf8(text, style_digit(*this, character));
  } else if (const std::size_t index = latin_letters.find(character);
             index != std::u32string_view::npos) {
    append_utf8(text, style_latin(*this, character, index));
    // The two scripts share their characters, and variation selectors tell them apart.
    text += alphabet == Alphabet::Chancery    ? "\uFE00"
            : alphabet == Alphabet::Roundhand ? "\uFE01"
                                              : "";
  } else {
    text += static_cast<char>(character);
  }
}

} // namespace quoin::plugins
