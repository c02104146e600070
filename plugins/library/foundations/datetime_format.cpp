// A pattern is text with components in brackets, each with modifiers of the form `name:value`.

#include "calendar.h"

#include <quoin/limits.h>
#include <quoin/operators.h>
#include <quoin/support/ascii.h>

#include <algorithm>
#include <map>

namespace quoin::plugins {
namespace {

using Words = std::vector<std::string>;

Words split_words(std::string_view text, std::string_view separators) {
  Words words;
  for (std::size_t start = 0;
       (start = text.find_first_not_of(separators, start)) != std::string_view::npos;) {
    const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
    words.emplace_back(text.substr(start, end - start));
    start = end;
  }
  return words;
}

/// Writes one component. It takes the modifiers that it knows, and rejects the rest.
class ComponentWriter {
public:
  ComponentWriter(const Datetime& moment, std::string_view source, Span span)
      : moment_(moment), span_(span) {
    for (const std::string& word : split_words(ascii_lowercase(source), " \t\n\r")) {
      const std::size_t colon = word.find(':');
      if (name_.empty()) {
        name_ = word;
      } else if (colon == std::string::npos) {
        throw Error(span, concat("expected a modifier like `repr:long`, found `", word, '`'));
      } else {
        modifiers_[word.substr(0, colon)] = word.substr(colon + 1);
      }
    }
  }

  std::string write() {
    std::string text = component();
    if (!modifiers_.empty()) {
      throw Error(span_, concat("the component `", name_, "` has no modifier `",
                                modifiers_.begin()->first, '`'));
    }
    if (lacking_ != nullptr) {
      throw Error(
          concat("the pattern asks for `", name_, "`, but this datetime has no ", lacking_));
    }
    return text;
  }

private:
  std::string component() {
    using Writer = std::string (*)(ComponentWriter&);
    static constexpr std::pair<std::string_view, Writer> writers[] = {
        {"year", [](ComponentWriter& self) { return self.year(); }},
        {"month", [](ComponentWriter& self) { return self.month(); }},
        {"day", [](ComponentWriter& self) { return self.padded(self.date().day, 2); }},
        {"ordinal", [](ComponentWriter& self) { return self.padded(ordinal_of(self.date()), 3); }},
        {"week_number", [](ComponentWriter& self) { return self.week_number(); }},
        {"weekday", [](ComponentWriter& self) { return self.weekday(); }},
        {"hour", [](ComponentWriter& self) { return self.hour(); }},
        {"period", [](ComponentWriter& self) { return self.period(); }},
        {"minute", [](ComponentWriter& self) { return self.padded(self.time().minute, 2); }},
        {"second", [](ComponentWriter& self) { return self.padded(self.time().second, 2); }},
        {"subsecond", [](ComponentWriter& self) { return self.subsecond(); }},
        {"end", [](ComponentWriter& /*self*/) { return std::string(); }},
    };
    Words known;
    for (const auto& [name, writer] : writers) {
      if (name == name_) {
        return writer(*this);
      }
      known.push_back(concat('`', name, '`'));
    }
    throw Error(span_, concat("a datetime has no component `", name_, '`'))
        .hint(concat("there are ", enumerate(known, "and")));
  }

  Datetime::Date date() {
    lacking_ = moment_.date ? lacking_ : "date";
    return moment_.date.value_or(Datetime::Date());
  }

  Datetime::Time time() {
    lacking_ = moment_.time ? lacking_ : "time";
    return moment_.time.value_or(Datetime::Time());
  }

  /// Takes a modifier, whose values are listed with the default first.
  std::string choice(const std::string& key, std::string_view values) {
    const Words allowed = split_words(values, " ");
    const auto given = modifiers_.extract(key);
    if (given && std::ranges::find(allowed, given.mapped()) == allowed.end()) {
      throw Error(span_, concat("expected ", enumerate(allowed, "or"), " after `", key,
                                ":`, found `", given.mapped(), '`'));
    }
    return given ? given.mapped() : allowed.front();
  }

  std::string padded(int number, std::size_t width) {
    const std::string padding = choice("padding", "zero space none");
    std::string digits = concat(number);
    if (padding != "none" && digits.size() < width) {
      digits.insert(0, width - digits.size(), padding == "zero" ? '0' : ' ');
    }
    return digits;
  }

  /// An ISO week belongs to the year of its Thursday.
  Datetime::Date thursday() {
    const std::chrono::sys_seconds day = day_of(date()) + std::chrono::days(4 - weekday_of(date()));
    return Datetime::from_timestamp(day.time_since_epoch().count()).date.value_or(date());
  }

  std::string year() {
    const int number =
        choice("base", "calendar iso_week") == "calendar" ? date().year : thursday().year;
    const std::string form = choice("repr", "full last_two century");
    const bool is_signed = choice("sign", "automatic mandatory") == "mandatory";
    choice("range", "extended standard");
    if (form == "last_two") {
      return padded(std::abs(number) % 100, 2);
    }
    const char* sign = number < 0 ? "-" : is_signed ? "+" : "";
    return sign +
           (form == "full" ? padded(std::abs(number), 4) : padded(std::abs(number) / 100, 2));
  }

  std::string named(std::string_view name, std::string_view form) {
    choice("case_sensitive", "true false");
    return std::string(form == "short" ? name.substr(0, 3) : name);
  }

  std::string month() {
    constexpr std::array names{"January",   "February", "March",    "April",
                               "May",       "June",     "July",     "August",
                               "September", "October",  "November", "December"};
    const std::string form = choice("repr", "numerical long short");
    const std::string number = padded(date().month, 2);
    const std::string name = named(names.at(date().month - 1), form);
    return form == "numerical" ? number : name;
  }

  std::string week_number() {
    const std::string form = choice("repr", "iso sunday monday");
    if (form == "iso") {
      return padded((ordinal_of(thursday()) + 6) / 7, 2);
    }
    const int days_into_week = form == "sunday" ? weekday_of(date()) % 7 : weekday_of(date()) - 1;
    return padded((ordinal_of(date()) - days_into_week + 6) / 7, 2);
  }

  std::string weekday() {
    constexpr std::array names{"Monday", "Tuesday",  "Wednesday", "Thursday",
                               "Friday", "Saturday", "Sunday"};
    const std::string form = choice("repr", "long short sunday monday");
    const int first = choice("one_indexed", "true false") == "true" ? 1 : 0;
    const int day = weekday_of(date());
    const std::string name = named(names.at(day - 1), form);
    return form == "sunday"   ? concat(day % 7 + first)
           : form == "monday" ? concat(day - 1 + first)
                              : name;
  }

  std::string hour() {
    return padded(choice("repr", "24 12") == "24" ? time().hour : (time().hour + 11) % 12 + 1, 2);
  }

  std::string period() {
    const bool is_upper = choice("case", "upper lower") == "upper";
    return named(time().hour < 12 ? (is_upper ? "AM" : "am") : (is_upper ? "PM" : "pm"), "long");
  }

  /// Datetimes count whole seconds.
  std::string subsecond() {
    time();
    std::string zeros(choice("digits", "1+ 1 2 3 4 5 6 7 8 9").front() - '0', '0');
    return zeros;
  }

  const Datetime& moment_;
  Span span_;
  std::string name_;
  std::map<std::string, std::string> modifiers_;
  const char* lacking_ = nullptr;
};

/// Reads the bracket that `rest` starts with, and gives what is inside it.
std::string_view take_bracket(std::string_view& rest, Span span) {
  int depth = 0;
  for (std::size_t index = 0; index < rest.size(); ++index) {
    depth += rest[index] == '[' ? 1 : rest[index] == ']' ? -1 : 0;
    index += rest[index] == '\\' ? 1 : 0;
    if (depth > limits::syntax_depth) {
      throw Error(span, "the pattern is nested too deeply");
    }
    if (depth == 0) {
      return std::exchange(rest, rest.substr(index + 1)).substr(1, index - 1);
    }
  }
  throw Error(span, "a `[` in the pattern is never closed")
      .hint("for the character itself, write `\\[`");
}

std::string expand_pattern(const Datetime& moment, std::string_view rest, Span span) {
  std::string text;
  while (!rest.empty()) {
    if (rest.front() == '[') {
      const std::string_view inside = take_bracket(rest, span);
      // Alternatives matter only for reading dates; the first is the one that is written.
      const bool has_nested = inside.starts_with("optional [") || inside.starts_with("first [");
      std::string_view nested = has_nested ? inside.substr(inside.find('[')) : "";
      text += has_nested ? expand_pattern(moment, take_bracket(nested, span), span)
                         : ComponentWriter(moment, std::string(inside), span).write();
      continue;
    }
    if (rest.front() == '\\') {
      rest.remove_prefix(1);
      if (rest.find_first_of("[]\\") != 0) {
        throw Error(span, "expected a bracket or backslash after a backslash in the pattern");
      }
    }
    text += rest.front();
    rest.remove_prefix(1);
  }
  return text;
}

} // namespace

std::string format_datetime(const Datetime& moment, const Spanned<Str>& pattern) {
  return expand_pattern(moment, pattern.value, pattern.span);
}

} // namespace quoin::plugins
