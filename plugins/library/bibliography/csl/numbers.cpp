#include "csl/numbers.h"

#include <charconv>

namespace quoin::csl {
namespace {

constexpr std::string_view decimal_digits = "0123456789";
constexpr std::string_view en_dash = "–";

/// One of a list of numbers, with what joins it to the one before: `-`, `,`, `&` or nothing.
struct Listed {
  char joint = '\0';
  std::string_view text;
};

std::vector<Listed> split_numbers(std::string_view text) {
  std::vector<Listed> list;
  for (char joint = '\0';;) {
    const std::size_t end = std::min({text.find_first_of("-,&"), text.find(en_dash), text.size()});
    list.push_back({joint, trimmed(text.substr(0, end))});
    text.remove_prefix(end);
    if (text.empty()) {
      return list;
    }
    joint = text.starts_with(en_dash) ? '-' : text.front();
    text.remove_prefix(text.starts_with(en_dash) ? en_dash.size() : text.starts_with("--") ? 2 : 1);
  }
}

/// Digits, perhaps between letters.
bool is_number(std::string_view text) {
  const std::size_t first = text.find_first_of(decimal_digits);
  const std::size_t last = text.find_last_of(decimal_digits);
  return first != std::string_view::npos && text.find_first_not_of(decimal_digits, first) > last &&
         std::ranges::all_of(text, [](unsigned char byte) { return std::isalnum(byte) != 0; });
}

bool is_number_list(std::string_view text) {
  return std::ranges::all_of(split_numbers(text), is_number, &Listed::text);
}

bool is_roman(std::string_view text) {
  return !text.empty() && text.find_first_not_of("ivxlcdmIVXLCDM") == std::string_view::npos;
}

std::optional<std::uint64_t> bare_number(std::string_view text) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  return error == std::errc() && end == text.end() ? std::optional(number) : std::nullopt;
}

std::string roman(std::uint64_t number) {
  constexpr std::array<std::pair<std::uint64_t, const char*>, 13> signs{{{1000, "m"},
                                                                         {900, "cm"},
                                                                         {500, "d"},
                                                                         {400, "cd"},
                                                                         {100, "c"},
                                                                         {90, "xc"},
                                                                         {50, "l"},
                                                                         {40, "xl"},
                                                                         {10, "x"},
                                                                         {9, "ix"},
                                                                         {5, "v"},
                                                                         {4, "iv"},
                                                                         {1, "i"}}};
  if (number == 0 || number >= 5000) {
    return concat(number);
  }
  std::string text;
  for (const auto& [value, sign] : signs) {
    for (; number >= value; number -= value) {
      text += sign;
    }
  }
  return text;
}

std::string_view written_joint(char joint, std::string_view dash) {
  return joint == '-' ? dash : joint == ',' ? ", " : joint == '&' ? " & " : "";
}

/// How many of its last digits the end of a range keeps at least.
std::size_t kept_digits(std::uint64_t first, std::size_t length, std::size_t changed,
                        PageRangeFormat format) {
  if (format == PageRangeFormat::Minimal || format == PageRangeFormat::MinimalTwo) {
    return format == PageRangeFormat::Minimal ? 1 : 2;
  }
  const bool is_long_leap = format == PageRangeFormat::Chicago15 && length == 4 && changed >= 3;
  if (format == PageRangeFormat::Expanded || first < 100 || first % 100 == 0 || is_long_leap) {
    return length;
  }
  return first % 100 < 10 ? 1 : 2;
}

std::string range_end(std::string_view first, std::string_view last, PageRangeFormat format) {
  const std::optional<std::uint64_t> start = bare_number(first);
  if (!start || !bare_number(last) || last.size() > first.size()) {
    return std::string(last);
  }
  const std::string whole = concat(first.substr(0, first.size() - last.size()), last);
  const auto changed =
      static_cast<std::size_t>(whole.end() - std::ranges::mismatch(whole, first).in1);
  const std::size_t kept = std::max(changed, kept_digits(*start, whole.size(), changed, format));
  return whole.substr(whole.size() - std::min(kept, whole.size()));
}

} // namespace

bool is_numeric(std::string_view text) {
  // The hyphen of "TR-12" is part of a prefix.
  const std::size_t hyphen = text.find('-');
  const bool has_prefix = hyphen < text.find_first_of(decimal_digits) && hyphen < text.find(' ');
  return is_number_list(text.substr(has_prefix ? hyphen + 1 : 0));
}

bool is_several_numbers(std::string_view text) {
  const auto counts = [](const Listed& one) { return is_number(one.text) || is_roman(one.text); };
  return std::ranges::count_if(split_numbers(text), counts) > 1;
}

std::string write_numbers(std::string_view text, Number::Form form, Id noun,
                          const Language& language) {
  if (!is_number_list(text)) {
    return std::string(text);
  }
  std::string written;
  for (const auto& [joint, piece] : split_numbers(text)) {
    const std::optional<std::uint64_t> number = bare_number(piece);
    written += written_joint(joint, en_dash);
    written += !number || form == Number::Form::Numeric ? std::string(piece)
               : form == Number::Form::Roman            ? roman(*number)
               : form == Number::Form::Ordinal          ? language.ordinal(*number, noun)
                                                        : language.long_ordinal(*number, noun);
  }
  return written;
}

std::string write_pages(std::string_view text, std::optional<PageRangeFormat> format,
                        const Language& language) {
  const std::string_view dash = language.term(Id("page-range-delimiter"));
  std::string written;
  std::string_view previous;
  for (const auto& [joint, piece] : split_numbers(text)) {
    written += written_joint(joint, dash.empty() ? en_dash : dash);
    written += joint == '-' ? range_end(previous, piece, format.value_or(PageRangeFormat::Expanded))
                            : std::string(piece);
    previous = piece;
  }
  return written;
}

std::string_view first_page(std::string_view pages) { return split_numbers(pages).front().text; }

std::string year_suffix_letters(std::size_t number) {
  std::string letters;
  for (; number > 0; number = (number - 1) / 26) {
    letters.insert(0, 1, static_cast<char>('a' + (number - 1) % 26));
  }
  return letters;
}

} // namespace quoin::csl
