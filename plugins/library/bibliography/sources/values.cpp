#include "sources/values.h"

#include <quoin/error.h>

#include <array>
#include <charconv>

namespace quoin::plugins {
namespace {

std::optional<int> read_integer(std::string_view text) {
  int number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  return error == std::errc() && end == text.end() ? std::optional(number) : std::nullopt;
}

/// Reads an `X` in the year as `unknown_digit`.
std::optional<csl::Day> read_day(std::string_view text, char unknown_digit) {
  constexpr int first_season = 21;
  const bool is_negative = text.starts_with('-');
  text = text.substr(is_negative ? 1 : 0, text.find('T') - (is_negative ? 1 : 0));
  const std::vector<std::string_view> parts = csl::split(text, "-");
  std::string digits(parts[0]);
  std::ranges::replace(digits, 'X', unknown_digit);
  const auto part = [&](std::size_t index) {
    return index >= parts.size() || parts[index] == "XX" ? 0
                                                         : read_integer(parts[index]).value_or(-1);
  };
  const std::optional<int> year = read_integer(digits);
  const bool is_season = part(1) >= first_season && part(1) < first_season + 4;
  if (!year || digits.size() > 4 || parts.size() > 3 || part(1) < 0 ||
      (part(1) > 12 && !is_season) || part(2) < 0 || part(2) > 31) {
    return std::nullopt;
  }
  return csl::Day{is_negative ? -*year : *year, is_season ? 0 : part(1), part(2),
                  is_season ? part(1) - first_season + 1 : 0};
}

} // namespace

std::optional<csl::Date> read_date(std::string_view text) {
  std::string bare(text);
  csl::Date date;
  date.is_approximate =
      std::erase_if(bare, [](char mark) { return mark == '~' || mark == '?' || mark == '%'; }) > 0;
  std::vector<std::string_view> ends = csl::split(bare, "/");
  std::erase_if(ends, [](std::string_view end) { return end.empty() || end == ".."; });
  if (ends.empty() || ends.size() > 2) {
    return std::nullopt;
  }
  date.start = read_day(ends.front(), '0');
  date.end = read_day(ends.back(), '9');
  if (!date.start || !date.end) {
    return std::nullopt;
  }
  if (date.end == date.start) {
    date.end.reset();
  }
  return date;
}

int read_month(std::string_view text) {
  constexpr std::array<std::string_view, 12> names{"jan", "feb", "mar", "apr", "may", "jun",
                                                   "jul", "aug", "sep", "oct", "nov", "dec"};
  const auto* named = std::ranges::find(names, ascii_lowercase(text.substr(0, 3)));
  const int number = named != names.end() ? static_cast<int>(named - names.begin()) + 1
                                          : read_integer(text).value_or(0);
  return number >= 1 && number <= 12 ? number : 0;
}

csl::Text read_doi(std::string_view text) {
  constexpr std::string_view resolver = "doi.org/";
  const std::size_t found = text.starts_with("http") ? text.find(resolver) : std::string_view::npos;
  text.remove_prefix(found != std::string_view::npos ? found + resolver.size() : 0);
  return csl::plain_run(std::string(text), csl::Run::Kind::Kept);
}

csl::Text read_address(std::string_view text) {
  const std::size_t host = text.starts_with("http") ? text.find("://") : std::string_view::npos;
  const bool lacks_path = host != std::string_view::npos &&
                          text.find_first_of("/?#", host + 3) == std::string_view::npos;
  return csl::plain_run(concat(text, lacks_path ? "/" : ""), csl::Run::Kind::Kept);
}

csl::Text read_language(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, const char*>, 18> codes{{{"american", "en-US"},
                                                                            {"australian", "en-AU"},
                                                                            {"british", "en-GB"},
                                                                            {"canadian", "en-CA"},
                                                                            {"english", "en"},
                                                                            {"ukenglish", "en-GB"},
                                                                            {"usenglish", "en-US"},
                                                                            {"chinese", "zh"},
                                                                            {"dutch", "nl"},
                                                                            {"french", "fr"},
                                                                            {"german", "de"},
                                                                            {"ngerman", "de"},
                                                                            {"italian", "it"},
                                                                            {"japanese", "ja"},
                                                                            {"polish", "pl"},
                                                                            {"portuguese", "pt"},
                                                                            {"russian", "ru"},
                                                                            {"spanish", "es"}}};
  const std::string name = ascii_lowercase(text);
  const auto* known =
      std::ranges::find_if(codes, [&](const auto& code) { return code.first == name; });
  return csl::plain_run(std::string(known != codes.end() ? known->second : text));
}

bool is_name_suffix(std::string_view text) {
  constexpr std::array<std::string_view, 7> suffixes{"Jr", "Jr.", "Sr", "Sr.", "II", "III", "IV"};
  return std::ranges::find(suffixes, text) != suffixes.end();
}

} // namespace quoin::plugins
