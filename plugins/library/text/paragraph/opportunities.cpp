#include "paragraph/opportunities.h"

#include "characters.h"

#include <quoin/support/switches.h>
#include <unicode/uchar.h>

namespace quoin::plugins {
namespace {

bool may_hyphenate(const Paragraph& paragraph, const Piece& piece) {
  return piece.is_text() && piece.slice.style->hyphenate.value_or(paragraph.settings.justify);
}

bool is_chinese_or_japanese(const Paragraph& paragraph) {
  const Piece* first = nullptr;
  for (const Piece& piece : paragraph.pieces) {
    first = first == nullptr && piece.is_text() ? &piece : first;
    if (piece.is_text() &&
        piece.slice.style->locale.language != first->slice.style->locale.language) {
      return false;
    }
  }
  return first != nullptr && (first->slice.style->locale.language == "zh" ||
                              first->slice.style->locale.language == "ja");
}

/// The start of `text` that belongs to an address, as markup would take it.
std::string_view leading_link(std::string_view text) {
  std::string open;
  std::size_t size = 0;
  for (; size < text.size(); ++size) {
    const char byte = text[size];
    if (byte == '(' || byte == '[') {
      open += byte == '(' ? ')' : ']';
    } else if (!open.empty() && byte == open.back()) {
      open.pop_back();
    } else if (!is_ascii_letter(byte) && !is_ascii_digit(byte) &&
               std::string_view("!#$%&*+,-./:;=?@_~'").find(byte) == std::string_view::npos) {
      break;
    }
  }
  return text.substr(0, text.substr(0, size).find_last_not_of("!,.:;?'") + 1);
}

/// An address may break before a run of letters or digits and between two signs, but not after an
/// opening bracket. A long run may break anywhere.
void break_link(std::string_view link, std::size_t base, std::vector<Opportunity>& found) {
  enum class Sort : std::uint8_t { Letter, Digit, Opening, Sign };
  constexpr std::size_t long_run = 16;
  const auto sort_of = [](char byte) {
    return is_ascii_letter(byte)        ? Sort::Letter
           : is_ascii_digit(byte)       ? Sort::Digit
           : byte == '(' || byte == '[' ? Sort::Opening
                                        : Sort::Sign;
  };
  for (std::size_t start = 0, end = 1; end < link.size(); ++end) {
    const Sort before = sort_of(link[end - 1]);
    const Sort after = sort_of(link[end]);
    if (before != Sort::Opening && (after == Sort::Sign) == (after == before)) {
      for (start = end - start < long_run ? end - 1 : start; start < end;) {
        found.push_back({static_cast<std::uint32_t>(base + ++start)});
      }
    }
  }
}

/// What a character means for where words end, after UAX #29. What follows an elision is
/// divided as a word of its own.
enum class WordRole : std::uint8_t { Letter, Joiner, Link, Elision, Other };

WordRole word_role(char32_t point) {
  if (is_ascii_letter(point)) {
    return WordRole::Letter;
  }
  switch (point == ' ' ? U_WB_OTHER
                       : u_getIntPropertyValue(static_cast<UChar32>(point), UCHAR_WORD_BREAK)) {
  case U_WB_ALETTER:
  case U_WB_HEBREW_LETTER:
  case U_WB_EXTEND: return is_alphabetic(point) ? WordRole::Letter : WordRole::Joiner;
  case U_WB_NUMERIC:
  case U_WB_EXTENDNUMLET:
  case U_WB_FORMAT:
  case U_WB_ZWJ: return WordRole::Joiner;
  case U_WB_MIDLETTER:
  case U_WB_MIDNUMLET:
  case U_WB_SINGLE_QUOTE: return WordRole::Link;
  default: return point == ':' ? WordRole::Link : WordRole::Other;
  }
}

/// The role of a character that Unicode counts as a part of its word.
WordRole role_of_joiner(const Paragraph& paragraph, std::size_t offset) {
  const Piece& piece = *std::ranges::upper_bound(paragraph.pieces, offset, {},
                                                 [](const Piece& one) { return one.slice.end; });
  const char32_t point = decode_next(paragraph.text, offset);
  const WordRole mended = !piece.is_text()                 ? WordRole::Joiner
                          : point == '\'' || point == U'’' ? WordRole::Elision
                          : piece.slice.style->shift.level != ScriptShift::Level::None
                              ? WordRole::Other
                              : WordRole::Joiner;
  return mended != WordRole::Joiner && mends::hyphenation.is_on(piece.source->styles)
             ? mended
             : WordRole::Joiner;
}

std::size_t count_characters(std::string_view text) {
  return static_cast<std::size_t>(
      std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; }));
}

/// Whether the text between two breaks is only the control that opens an inline element. Breaking
/// there would leave it on a line of its own.
bool is_lone_control(std::string_view text, std::size_t start, std::size_t end) {
  const std::optional<char32_t> only =
      end - start <= 4 ? only_char(text.substr(start, end - start)) : std::nullopt;
  return only && *only >= 0x80 && text.substr(end).starts_with("\uFFFC") &&
         u_getIntPropertyValue(static_cast<UChar32>(*only), UCHAR_LINE_BREAK) ==
             U_LB_COMBINING_MARK;
}

} // namespace

struct OpportunityFinder::Scan {
  const Paragraph& paragraph;
  std::vector<Opportunity>& found;
  std::size_t piece = 0;
  /// The style of the last word, and its language's patterns.
  const TextStyle* style = nullptr;
  Hyphenator* hyphenator = nullptr;

  /// The offsets must not decrease.
  const Piece& piece_at(std::size_t offset) {
    while (paragraph.pieces[piece].slice.end <= offset) {
      ++piece;
    }
    return paragraph.pieces[piece];
  }
};

void OpportunityFinder::find(const Paragraph& paragraph, std::vector<Opportunity>& found) {
  const std::string_view text = paragraph.text;
  const bool hyphenates = std::ranges::any_of(
      paragraph.pieces, [&](const Piece& piece) { return may_hyphenate(paragraph, piece); });
  unicode_breaks_.find(text, !paragraph.is_ascii && is_chinese_or_japanese(paragraph), offsets_);
  if (!paragraph.is_ascii || text.find_first_of("\"'") != std::string_view::npos) {
    UnicodeBreaks::settle_spaced_quotes(text, switches::spaced_quotes_hold_on.is_on(library_),
                                        offsets_);
  }
  found.assign(1, Opportunity());
  Scan scan{paragraph, found};
  std::size_t start = 0;
  for (const std::uint32_t end : offsets_) {
    if (start <= end &&
        (text.substr(0, start).ends_with("://") || text.substr(start).starts_with("www."))) {
      const std::string_view link = leading_link(text.substr(start));
      break_link(link, start, found);
      start += link.size();
    }
    if (end < start || end <= found.back().offset || is_lone_control(text, start, end)) {
      continue;
    }
    if (hyphenates) {
      hyphenate(scan, start, end);
    }
    std::size_t offset = end;
    const bool is_mandatory = end == text.size() || is_newline(decode_previous(text, offset));
    found.push_back({end, is_mandatory ? Opportunity::Form::Mandatory : Opportunity::Form::Space});
    start = end;
  }
}

/// Divides the words in a stretch of text that are nothing but letters.
void OpportunityFinder::hyphenate(Scan& scan, std::size_t start, std::size_t end) {
  const std::string_view text = std::string_view(scan.paragraph.text).substr(0, end);
  bool is_plain = true;
  WordRole previous = WordRole::Other;
  for (std::size_t offset = start, next = start; offset <= end; offset = next) {
    WordRole role = offset < end ? word_role(decode_next(text, next)) : WordRole::Other;
    if (role == WordRole::Link) {
      std::size_t following = next;
      const bool links = previous == WordRole::Letter && next < end &&
                         word_role(decode_next(text, following)) == WordRole::Letter;
      role = links ? WordRole::Joiner : WordRole::Other;
    }
    role = role == WordRole::Joiner ? role_of_joiner(scan.paragraph, offset) : role;
    if (role == WordRole::Other && is_plain && offset > start) {
      divide_word(scan, start, offset);
    }
    const bool ends_word = role == WordRole::Other || role == WordRole::Elision;
    is_plain = ends_word || (is_plain && role == WordRole::Letter);
    start = ends_word ? next : start;
    previous = role;
    next += offset == end ? 1 : 0;
  }
}

void OpportunityFinder::divide_word(Scan& scan, std::size_t start, std::size_t end) {
  constexpr std::size_t ample_letters = 5;
  const TextStyle* style = scan.piece_at(start).slice.style;
  if (std::exchange(scan.style, style) != style) {
    std::unique_ptr<Hyphenator>& hyphenator = hyphenators_[style->locale.language.hash()];
    if (!hyphenator) {
      hyphenator = std::make_unique<Hyphenator>(library_, style->locale.language);
    }
    scan.hyphenator = hyphenator.get();
  }
  const std::string_view word = scan.paragraph.part(start, end);
  const auto shortfall = [&](std::string_view part) {
    return ample_letters -
           std::min(scan.paragraph.is_ascii ? part.size() : count_characters(part), ample_letters);
  };
  scan.hyphenator->divide(word, [&](std::size_t offset) {
    if (may_hyphenate(scan.paragraph, scan.piece_at(start + offset))) {
      scan.found.push_back({static_cast<std::uint32_t>(start + offset), Opportunity::Form::Hyphen,
                            static_cast<std::uint8_t>(shortfall(word.substr(0, offset)) +
                                                      shortfall(word.substr(offset)))});
    }
  });
}

} // namespace quoin::plugins
