#include "sources/dates.h"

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

/// From 1; 0 if the word starts none of the names, each of which stands between spaces.
template <std::size_t Size>
int find_name(const std::array<std::string_view, Size>& names, std::string_view word) {
  const auto* found = std::ranges::find_if(names, [&](std::string_view spellings) {
    return word.size() >= 3 && spellings.find(concat(' ', word)) != std::string_view::npos;
  });
  return found != names.end() ? static_cast<int>(found - names.begin()) + 1 : 0;
}

constexpr std::array<std::string_view, 12> month_names{
    " january januar janvier enero gennaio",
    " february februar février febrero febbraio",
    " march märz mars marzo",
    " april avril abril aprile",
    " may mai mayo maggio",
    " june juni juin junio giugno",
    " july juli juillet julio luglio",
    " august août agosto",
    " september septembre septiembre settembre",
    " october oktober octobre octubre ottobre",
    " november novembre noviembre",
    " december dezember décembre diciembre dicembre"};
constexpr std::array<std::string_view, 4> season_names{" spring", " summer", " autumn fall",
                                                       " winter"};

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

/// A day of which any part may be missing, as at the start of "3-5 May 2019".
struct WrittenDay {
  csl::Day day;
  bool has_year = false;
};

/// Gives the numbers that are no year their parts. `year_leads` if the year came before them.
bool assign_numbers(csl::Day& day, std::vector<int> numbers, bool year_leads, bool has_dots) {
  const bool has_month = day.month > 0;
  if (numbers.size() > (has_month ? 1U : 2U)) {
    return false;
  }
  if (numbers.size() == 2 && !year_leads) {
    // 03/05/2019 is March in some countries and May in others.
    if (!has_dots && numbers[0] <= 12 && numbers[1] <= 12 && numbers[0] != numbers[1]) {
      return false;
    }
    if (numbers[1] <= 12) {
      std::swap(numbers[0], numbers[1]);
    }
  }
  numbers.resize(2);
  day.day = numbers[has_month ? 0 : 1];
  day.month = has_month ? day.month : numbers[0];
  return day.month <= 12 && day.day <= 31;
}

/// `text` is in lower case.
std::optional<WrittenDay> read_written_day(std::string_view text) {
  WrittenDay written;
  std::vector<int> numbers;
  bool year_leads = false;
  for (std::string_view word : csl::split(text, " ,./-")) {
    const std::size_t digits = std::min(word.find_first_not_of("0123456789"), word.size());
    const std::optional<int> number =
        is_among(word.substr(digits), {"", "st", "nd", "rd", "th", "er"})
            ? read_integer(word.substr(0, digits))
            : std::nullopt;
    if (number && digits == 8 && !written.has_year) {
      written = {{*number / 10'000}, true};
      numbers = {*number / 100 % 100, *number % 100};
      year_leads = true;
    } else if (number && digits >= 3 && digits <= 4 && !written.has_year) {
      written.day.year = *number;
      written.has_year = true;
      year_leads = numbers.empty();
    } else if (number && digits <= 2) {
      numbers.push_back(*number);
    } else if (const int month = find_name(month_names, word);
               month > 0 && written.day.month == 0) {
      written.day.month = month;
    } else if (const int season = find_name(season_names, word); season > 0) {
      written.day.season = season;
    } else if (!is_among(word, {"", "of", "de"})) {
      return std::nullopt;
    }
  }
  if (!written.has_year && written.day.month == 0 && numbers.size() == 1) {
    written.day.day = numbers.front();
    return written;
  }
  return assign_numbers(written.day, numbers, year_leads, text.find('.') != std::string_view::npos)
             ? std::optional(written)
             : std::nullopt;
}

std::optional<csl::Date> read_range(std::string_view first, std::string_view second) {
  std::optional<WrittenDay> start = read_written_day(first);
  std::optional<WrittenDay> end = read_written_day(second);
  if (!start || !end || trimmed(first).empty()) {
    return std::nullopt;
  }
  if (const std::optional<int> last = read_integer(trimmed(second));
      last && start->has_year && !end->has_year && start->day.month == 0) {
    end = {{start->day.year / 100 * 100 + *last}, true};
  }
  // Each end takes from the other what it leaves out, as in "May 3-5, 2019".
  for (const auto& [one, other] : {std::pair(&*start, &*end), std::pair(&*end, &*start)}) {
    if (one->day.day == 0 && other->day.day > 0 && one->day.month > 0 &&
        trimmed(one == &*start ? first : second).find_first_not_of("0123456789, ") ==
            std::string_view::npos) {
      one->day.day = std::exchange(one->day.month, 0);
    }
    one->day.month = one->day.month == 0 && one->day.day > 0 ? other->day.month : one->day.month;
    one->day.year = one->has_year ? one->day.year : other->day.year;
  }
  const auto order = [](const csl::Day& day) {
    return std::tuple(day.year, day.month, day.season, day.day);
  };
  const bool is_valid = (start->has_year || end->has_year) && order(start->day) < order(end->day);
  return is_valid ? std::optional(csl::Date{start->day, end->day}) : std::nullopt;
}

/// In lower case, without brackets, a time of day or words for "about".
std::string bare_date(std::string_view text, bool& is_approximate) {
  std::string bare = ascii_lowercase(text);
  std::erase_if(bare, [](char mark) {
    return std::string_view("{}[]()").find(mark) != std::string_view::npos;
  });
  if (const std::size_t colon = bare.find(':'); colon != std::string::npos) {
    bare.erase(std::min(bare.find_last_of(" t", colon), colon));
  }
  is_approximate = std::erase(bare, '?') > 0;
  for (const std::string_view about : {"circa", "ca.", "ca ", "c.", "~"}) {
    if (bare.starts_with(about)) {
      is_approximate = true;
      return std::string(trimmed(std::string_view(bare).substr(about.size())));
    }
  }
  return std::string(trimmed(bare));
}

} // namespace

std::optional<csl::Date> read_iso_date(std::string_view text) {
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

std::optional<csl::Date> read_date(std::string_view text) {
  if (std::optional<csl::Date> date = read_iso_date(text);
      date && (!date->end || date->start->year <= date->end->year)) {
    return date;
  }
  bool is_approximate = false;
  const std::string bare = bare_date(text, is_approximate);
  if (is_among(bare, {"", "n.d.", "n.d", "n. d.", "nd", "no date", "undated", "unknown", "s.d.",
                      "o.j.", "o. j."})) {
    return csl::Date();
  }
  if (is_among(bare, {"forthcoming", "in press", "to appear", "submitted", "accepted",
                      "in preparation", "under review", "unpublished"})) {
    return csl::Date{.literal = std::string(trimmed(text, "{} "))};
  }
  std::optional<csl::Date> date;
  if (const std::optional<WrittenDay> single = read_written_day(bare); single && single->has_year) {
    date = {single->day};
  }
  for (const std::string_view dash : {"--", "–", "—", " to ", " - ", "-", "/"}) {
    if (const std::size_t at = bare.find(dash); !date && at != std::string::npos) {
      date = read_range(std::string_view(bare).substr(0, at),
                        std::string_view(bare).substr(at + dash.size()));
    }
  }
  if (date) {
    date->is_approximate = is_approximate;
  }
  return date;
}

csl::Date read_date_of(csl::Item& item, std::string_view text) {
  if (std::optional<csl::Date> date = read_date(text)) {
    return *date;
  }
  for (const std::string_view word : csl::split(text, " ,./-{}()")) {
    if (const std::optional<int> year = word.size() == 4 ? read_integer(word) : std::nullopt) {
      item.remarks.push_back({concat("of the date `", text, "`, only the year can be read"),
                              "write it as in 2024-05-31"});
      return {csl::Day{*year}};
    }
  }
  item.remarks.push_back({concat("the date `", text, "` cannot be read, and stands as it is"),
                          "write it as in 2024-05-31"});
  return {.literal = std::string(text)};
}

} // namespace quoin::plugins
