#include "calendar.h"
#include "declarations.h"
#include "numbers.h"

#include <quoin/operators.h>

#include <ctime>

namespace quoin::plugins {
namespace {

using Part = Given<std::int64_t>;
constexpr std::int64_t day_seconds = 86'400;

/// Whether the three parts of a date or time are given, which is all or none.
bool is_given(const char* title, const std::array<Part, 3>& parts,
              const std::array<const char*, 3>& names) {
  std::vector<std::string> missing;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    if (!parts[index]) {
      missing.push_back(concat('`', names[index], '`'));
    }
  }
  if (!missing.empty() && missing.size() < parts.size()) {
    throw Error(concat("the ", title, " lacks its ", enumerate(missing, "and")));
  }
  return missing.empty();
}

int bounded(const Part& part, const char* name, int least, int most) {
  const std::int64_t number = part.value_or(least);
  if (number < least || number > most) {
    throw Error(concat("expected ", name, " from ", least, " to ", most, ", found ", number));
  }
  return static_cast<int>(number);
}

Datetime construct_datetime(Part year, Part month, Part day, Part hour, Part minute, Part second) {
  Datetime moment;
  if (is_given("time", {hour, minute, second}, {"hour", "minute", "second"})) {
    moment.time = {bounded(hour, "an hour", 0, 23), bounded(minute, "a minute", 0, 59),
                   bounded(second, "a second", 0, 59)};
  }
  if (is_given("date", {year, month, day}, {"year", "month", "day"})) {
    Datetime::Date date{bounded(year, "a year", -9999, 9999), bounded(month, "a month", 1, 12)};
    const auto last = (std::chrono::year(date.year) / date.month / std::chrono::last).day();
    date.day = bounded(day, "a day", 1, static_cast<int>(static_cast<unsigned>(last)));
    moment.date = date;
  }
  if (!moment.date && !moment.time) {
    throw Error("expected a date or a time")
        .hint("give `year`, `month` and `day`, or `hour`, `minute` and `second`, or all six");
  }
  return moment;
}

using Offset = std::variant<std::int64_t, Duration>;

std::int64_t offset_seconds(const Call& call, const Offset& offset) {
  if (const Duration* duration = std::get_if<Duration>(&offset)) {
    return bounded(duration->seconds, "an offset in seconds", 1 - day_seconds, day_seconds - 1);
  }
  const int most = is_since_0_15(call) ? 23 : 1'000'000;
  return std::int64_t{3600} *
         bounded(std::get<std::int64_t>(offset), "an offset in hours", -most, most);
}

Datetime today(Call& call, Given<Smart<Offset>> given_offset) {
  const std::time_t now = call.engine.now();
  std::int64_t shift = 0;
  if (const Smart<Offset> offset = given_offset.value_or(Auto())) {
    shift = offset_seconds(call, *offset);
  } else if (call.engine.library().setting("creation-timestamp").is_none()) {
    // A configured time asks for the same output everywhere, so it is read in UTC.
    std::tm local{};
    shift = localtime_r(&now, &local) != nullptr ? local.tm_gmtoff : 0;
  }
  return {Datetime::from_timestamp(now + shift).date, std::nullopt};
}

std::string display_datetime(const Datetime& self, const Given<Spanned<Smart<Str>>>& pattern) {
  if (pattern && pattern->value) {
    return format_datetime(self, {*pattern->value, pattern->span});
  }
  const std::string usual =
      concat(self.date ? "[year]-[month]-[day]" : "", self.date && self.time ? " " : "",
             self.time ? "[hour]:[minute]:[second]" : "");
  return format_datetime(self, {usual, {}});
}

template <auto Read> Value date_part(const Datetime& self) {
  return self.date ? Value(std::invoke(Read, *self.date)) : Value();
}

template <auto Read> Value time_part(const Datetime& self) {
  return self.time ? Value(std::invoke(Read, *self.time)) : Value();
}

Duration construct_duration(Part seconds, Part minutes, Part hours, Part days, Part weeks) {
  const auto scaled = [](const Part& part, std::int64_t unit) {
    return __int128{part.value_or(0)} * unit;
  };
  return {narrow(scaled(seconds, 1) + scaled(minutes, 60) + scaled(hours, 3600) +
                 scaled(days, day_seconds) + scaled(weeks, 7 * day_seconds))};
}

template <std::int64_t Unit> double duration_in(const Duration& self) {
  return self.total_seconds() / Unit;
}

} // namespace

void declare_time(Registry& registry) {
  Scope& datetime = registry.type(Datetime::type, "A date, a time of day, or both.",
                                  Native("datetime(year:, month:, day:, hour:, minute:, second:)",
                                         "Takes all three parts of a date, of a time, or of both.",
                                         construct_datetime));
  define_all(
      datetime,
      {
          {"today(offset: auto)",
           "The present date, locally, or some hours or a duration from UTC.", today},
          {"display(self, pattern?)",
           "Writes it by a pattern such as `[day] [month repr:long] [year]`.", display_datetime},
          {"year(self)", "The year, if it has a date.", date_part<&Datetime::Date::year>},
          {"month(self)", "The month, if it has a date.", date_part<&Datetime::Date::month>},
          {"weekday(self)", "The day of the week, from 1 for Monday.", date_part<weekday_of>},
          {"day(self)", "The day of the month, if it has a date.", date_part<&Datetime::Date::day>},
          {"hour(self)", "The hour, if it has a time.", time_part<&Datetime::Time::hour>},
          {"minute(self)", "The minute, if it has a time.", time_part<&Datetime::Time::minute>},
          {"second(self)", "The second, if it has a time.", time_part<&Datetime::Time::second>},
          {"ordinal(self)", "The day of the year, from 1.", date_part<ordinal_of>},
      });
  Scope& duration =
      registry.type(Duration::type, "A length of time.",
                    Native("duration(seconds: 0, minutes: 0, hours: 0, days: 0, weeks: 0)",
                           "The sum of the given parts.", construct_duration));
  define_all(duration,
             {
                 {"seconds(self)", "The whole length in seconds.", duration_in<1>},
                 {"minutes(self)", "The whole length in minutes.", duration_in<60>},
                 {"hours(self)", "The whole length in hours.", duration_in<3600>},
                 {"days(self)", "The whole length in days.", duration_in<day_seconds>},
                 {"weeks(self)", "The whole length in weeks.", duration_in<7 * day_seconds>},
             });
}

} // namespace quoin::plugins
