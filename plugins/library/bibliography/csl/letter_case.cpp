// The `text-case` attribute. Runs are read as one string, since a word can span several.

#include "csl/text.h"

#include <quoin/unicode.h>
#include <unicode/uchar.h>

#include <algorithm>

namespace quoin::csl {
namespace {

/// Between spaces, so that a search finds whole words.
constexpr std::u32string_view minor_words =
    U" a above across against among an and around as at behind below beneath beside between but by "
    U"down during for from front in inside into near nor of on onto or over since so the till to "
    U"toward under underneath until up via with within yet ";

char32_t upper(char32_t point) { return u_toupper(static_cast<UChar32>(point)); }
char32_t lower(char32_t point) { return u_tolower(static_cast<UChar32>(point)); }
bool is_word_character(char32_t point) { return u_isalnum(static_cast<UChar32>(point)) != 0; }

bool is_minor(std::u32string_view word) {
  std::u32string padded = U" ";
  std::ranges::transform(word, std::back_inserter(padded), lower);
  return minor_words.find(padded + U' ') != std::u32string_view::npos;
}

/// Whether a word starts with a capital; nothing leaves it as it is.
std::optional<bool> wants_capital(std::u32string_view word, LetterCase letter_case, bool is_first,
                                  bool opens_sentence) {
  const bool has_inner_capital =
      std::ranges::any_of(word.substr(1), [](char32_t point) { return lower(point) != point; });
  if (letter_case == LetterCase::CapitalizeAll ||
      (letter_case == LetterCase::CapitalizeFirst && is_first)) {
    return true;
  }
  if (letter_case == LetterCase::CapitalizeFirst || has_inner_capital) {
    return std::nullopt;
  }
  const bool is_single_capital = word.size() == 1 && lower(word[0]) != word[0];
  return opens_sentence || is_single_capital ||
         (letter_case == LetterCase::Title && !is_minor(word));
}

void change_words(std::u32string& text, LetterCase letter_case) {
  const std::u32string_view inside_words =
      letter_case == LetterCase::CapitalizeAll ? U"'’-" : U"'’";
  bool is_first = true;
  bool opens_sentence = true;
  for (std::size_t start = 0; start < text.size();) {
    if (!is_word_character(text[start])) {
      opens_sentence |= std::u32string_view(U".:?!").find(text[start]) != std::u32string_view::npos;
      ++start;
      continue;
    }
    std::size_t end = start;
    while (end < text.size() && (is_word_character(text[end]) ||
                                 inside_words.find(text[end]) != std::u32string_view::npos)) {
      ++end;
    }
    const std::u32string_view word = std::u32string_view(text).substr(start, end - start);
    if (const auto capital = wants_capital(word, letter_case, is_first, opens_sentence)) {
      text[start] = *capital ? upper(text[start]) : lower(text[start]);
    }
    is_first = opens_sentence = false;
    start = end;
  }
}

} // namespace

void change_case(std::span<Run> runs, LetterCase letter_case) {
  std::u32string text = to_code_points(plain_text(runs));
  if (letter_case == LetterCase::Lower || letter_case == LetterCase::Upper) {
    std::ranges::transform(text, text.begin(), letter_case == LetterCase::Lower ? lower : upper);
  } else {
    change_words(text, letter_case);
  }
  std::u32string_view rest = text;
  for (Run& run : runs) {
    const std::size_t length = to_code_points(run.text).size();
    if (run.kind == Run::Kind::Text) {
      run.text.clear();
      for (const char32_t point : rest.substr(0, length)) {
        append_utf8(run.text, point);
      }
    }
    rest.remove_prefix(length);
  }
}

} // namespace quoin::csl
