// Most text is plain words between spaces, where the answer is known without ICU. The text is cut
// at the places that are breaks in any context, and ICU sees only the parts that are not plain.
#include "breaking/unicode_breaks.h"

#include "characters.h"

#include <unicode/ubrk.h>
#include <unicode/uchar.h>

namespace quoin::plugins {
namespace {

bool is_word_byte(char byte) {
  const auto point = static_cast<unsigned char>(byte);
  return is_ascii_letter(point) || is_ascii_digit(point);
}

bool is_closing_byte(char byte) {
  return byte == '.' || byte == ',' || byte == ';' || byte == ':' || byte == '!' || byte == '?' ||
         byte == ')';
}

/// Where the word at `offset` ends, with its punctuation, its spaces and a line feed.
std::size_t skip_plain_word(std::string_view text, std::size_t offset) {
  const auto skip = [&](auto is_skipped) {
    while (offset < text.size() && is_skipped(text[offset])) {
      ++offset;
    }
  };
  skip(is_word_byte);
  skip(is_closing_byte);
  skip([](char byte) { return byte == ' '; });
  return offset < text.size() && text[offset] == '\n' ? offset + 1 : offset;
}

/// `offset` must be above zero.
bool is_certain_break(std::string_view text, std::size_t offset) {
  if (offset == text.size() || text[offset - 1] == '\n') {
    return true;
  }
  if (text[offset - 1] != ' ' || !is_word_byte(text[offset])) {
    return false;
  }
  const std::size_t before = text.find_last_not_of(' ', offset - 1);
  return before == std::string_view::npos || is_word_byte(text[before]) ||
         is_closing_byte(text[before]);
}

/// Replaces the quotes by brackets that take as many bytes.
std::string with_quotes_as_brackets(std::string_view text) {
  std::string result(text);
  for (const auto& [quote, bracket] :
       {std::pair<std::string_view, std::string_view>{"“", "「"}, {"”", "」"}}) {
    for (std::size_t offset = 0; (offset = result.find(quote, offset)) != std::string::npos;) {
      result.replace(offset, quote.size(), bracket);
    }
  }
  return result;
}

/// Whether `text` is a hyphen before a letter. ICU keeps these together at a word's start, which
/// the standard's own rules do not.
std::size_t leading_hyphen_size(std::string_view text) {
  std::size_t size = 0;
  const char32_t first = decode_next(text, size);
  std::size_t offset = size;
  return (first == '-' || first == U'‐') && size < text.size() &&
                 is_alphabetic(decode_next(text, offset))
             ? size
             : 0;
}

bool has_break_class(char32_t point, std::initializer_list<ULineBreak> classes) {
  const auto own = u_getIntPropertyValue(static_cast<UChar32>(point), UCHAR_LINE_BREAK);
  return std::ranges::find(classes, own) != classes.end();
}

bool is_quote(char32_t point, UCharCategory side) {
  return has_break_class(point, {U_LB_QUOTATION}) &&
         u_charType(static_cast<UChar32>(point)) == side;
}

bool opens_quotation(std::string_view text, std::size_t end) {
  return is_quote(decode_previous(text, end), U_INITIAL_PUNCTUATION) &&
         (end == 0 || has_break_class(decode_previous(text, end),
                                      {U_LB_SPACE, U_LB_LINE_FEED, U_LB_MANDATORY_BREAK, U_LB_GLUE,
                                       U_LB_OPEN_PUNCTUATION, U_LB_QUOTATION, U_LB_ZWSPACE}));
}

bool closes_quotation(std::string_view text, std::size_t start) {
  return is_quote(decode_next(text, start), U_FINAL_PUNCTUATION) &&
         (start == text.size() ||
          has_break_class(decode_next(text, start),
                          {U_LB_SPACE, U_LB_LINE_FEED, U_LB_MANDATORY_BREAK, U_LB_GLUE,
                           U_LB_WORD_JOINER, U_LB_CLOSE_PUNCTUATION, U_LB_CLOSE_PARENTHESIS,
                           U_LB_QUOTATION, U_LB_EXCLAMATION, U_LB_INFIX_NUMERIC, U_LB_BREAK_SYMBOLS,
                           U_LB_ZWSPACE}));
}

} // namespace

void UnicodeBreaks::settle_spaced_quotes(std::string_view text, bool hold_on,
                                         std::vector<std::uint32_t>& offsets) {
  for (std::size_t start = text.find(' '), end = 0; start < text.size();
       start = text.find(' ', end)) {
    end = std::min(text.find_first_not_of(' ', start), text.size());
    if (start == 0 || end == text.size() ||
        (is_word_byte(text[start - 1]) && is_word_byte(text[end]))) {
      continue;
    }
    const auto place = std::ranges::lower_bound(offsets, end);
    const bool is_break = place != offsets.end() && *place == end;
    std::size_t before = start;
    std::size_t after = end;
    const char32_t last = decode_previous(text, before);
    const bool leads_to_bracket =
        has_break_class(last, {U_LB_QUOTATION}) &&
        has_break_class(decode_next(text, after), {U_LB_OPEN_PUNCTUATION});
    const bool is_inside = opens_quotation(text, start) || closes_quotation(text, end);
    if (hold_on ? is_inside : leads_to_bracket) {
      offsets.erase(place, place + (is_break ? 1 : 0));
    } else if (!is_break && (hold_on ? leads_to_bracket
                                     : is_inside && U_ICU_VERSION_MAJOR_NUM >= 74 &&
                                           !has_break_class(last, {U_LB_OPEN_PUNCTUATION}))) {
      offsets.insert(place, static_cast<std::uint32_t>(end));
    }
  }
}

void UnicodeBreaks::Closer::operator()(UBreakIterator* iterator) const { ubrk_close(iterator); }

void UnicodeBreaks::find(std::string_view text, bool quotes_as_brackets,
                         std::vector<std::uint32_t>& offsets) {
  offsets.clear();
  for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
    end = skip_plain_word(text, start);
    if (end == start || !is_certain_break(text, end)) {
      for (++end; !is_certain_break(text, end);) {
        ++end;
      }
      const std::string_view part = text.substr(start, end - start);
      ask_icu(quotes_as_brackets ? with_quotes_as_brackets(part) : part, start, offsets);
    } else {
      offsets.push_back(static_cast<std::uint32_t>(end));
    }
  }
}

void UnicodeBreaks::ask_icu(std::string_view text, std::size_t base,
                            std::vector<std::uint32_t>& offsets) {
  UErrorCode status = U_ZERO_ERROR;
  if (!iterator_) {
    iterator_.reset(ubrk_open(UBRK_LINE, "", nullptr, 0, &status));
  }
  UText source = UTEXT_INITIALIZER;
  utext_openUTF8(&source, text.data(), static_cast<std::int64_t>(text.size()), &status);
  if (U_SUCCESS(status) != 0) {
    ubrk_setUText(iterator_.get(), &source, &status);
  }
  utext_close(&source);
  if (U_FAILURE(status) != 0) {
    throw Error(concat("ICU could not look for line breaks: ", u_errorName(status)));
  }
  for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
    const std::int32_t next = ubrk_next(iterator_.get());
    end = next == UBRK_DONE ? text.size() : static_cast<std::size_t>(next);
    if (const std::size_t hyphen = leading_hyphen_size(text.substr(start, end - start));
        hyphen > 0) {
      offsets.push_back(static_cast<std::uint32_t>(base + start + hyphen));
    }
    // ICU also breaks before " .5", where the standard does not.
    if (end == text.size() || text[end - 1] != ' ' || !is_closing_byte(text[end])) {
      offsets.push_back(static_cast<std::uint32_t>(base + end));
    }
  }
}

} // namespace quoin::plugins
