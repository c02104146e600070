#include <quoin/datetime.h>
#include <quoin/operators.h>

#include <chrono>

namespace quoin {
namespace {

/// Wide enough for any duration in nanoseconds.
using Ticks = __int128;

constexpr std::int64_t ticks_per_second = 1'000'000'000;
constexpr std::int64_t seconds_per_day = 86'400;

Ticks ticks_of(const Duration& duration) {
  return Ticks{duration.seconds} * ticks_per_second + duration.nanoseconds;
}

[[noreturn]] void duration_too_long() { throw Error("the resulting duration is too long"); }

Value from_ticks(Ticks ticks) {
  const Ticks seconds = ticks / ticks_per_second;
  if (seconds != static_cast<std::int64_t>(seconds)) {
    duration_too_long();
  }
  return to_value(Duration{static_cast<std::int64_t>(seconds),
                           static_cast<std::int32_t>(ticks % ticks_per_second)});
}

Value from_seconds(double seconds) {
  if (!(std::fabs(seconds) < 0x1p63)) {
    duration_too_long();
  }
  const double whole = std::trunc(seconds);
  return from_ticks(static_cast<Ticks>(whole) * ticks_per_second +
                    static_cast<Ticks>((seconds - whole) * 1e9));
}

/// Seconds since 1970, or since midnight if there is no date.
std::int64_t timestamp_of(const Datetime& moment) {
  const Datetime::Date date = moment.date.value_or(Datetime::Date());
  const Datetime::Time time = moment.time.value_or(Datetime::Time());
  const std::chrono::sys_days day = std::chrono::year(date.year) / date.month / date.day;
  return day.time_since_epoch().count() * seconds_per_day + time.hour * std::int64_t{3600} +
         time.minute * std::int64_t{60} + time.second;
}

/// A date alone gains a time unless it moves by whole days, and a time alone goes round the clock.
Value shifted(const Datetime& moment, Ticks seconds) {
  const bool has_time = moment.time || seconds % seconds_per_day != 0;
  if (!moment.date) {
    seconds %= seconds_per_day;
  }
  const Ticks target = timestamp_of(moment) + seconds;
  if (target < timestamp_of({Datetime::Date{-9999, 1, 1}, {}}) ||
      target >= timestamp_of({Datetime::Date{10'000, 1, 1}, {}})) {
    throw Error("the resulting date is outside the years -9999 to 9999");
  }
  const Datetime result = Datetime::from_timestamp(static_cast<std::int64_t>(target));
  return to_value(
      Datetime{moment.date ? result.date : std::nullopt, has_time ? result.time : std::nullopt});
}

void require_same_parts(const Datetime& left, const Datetime& right, const char* verb) {
  const auto title = [](const Datetime& moment) {
    return !moment.time ? "a date" : moment.date ? "a date with a time" : "a time";
  };
  if (left.date.has_value() != right.date.has_value() ||
      left.time.has_value() != right.time.has_value()) {
    throw Error(concat("cannot ", verb, ' ', title(left), " and ", title(right)));
  }
}

} // namespace

std::optional<std::partial_ordering> Duration::compare(const Value& other) const {
  const auto* duration = unbox<Duration>(other);
  if (duration == nullptr) {
    return std::nullopt;
  }
  return ticks_of(*this) <=> ticks_of(*duration);
}

std::optional<Value> Duration::operate(Operator op, const Value& left, const Value& right) {
  const auto* first = unbox<Duration>(left);
  const auto* second = unbox<Duration>(right);
  if (first != nullptr && second != nullptr) {
    switch (op) {
    case Operator::Add: return from_ticks(ticks_of(*first) + ticks_of(*second));
    case Operator::Subtract: return from_ticks(ticks_of(*first) - ticks_of(*second));
    case Operator::Divide:
      if (*second == Duration()) {
        throw Error("cannot divide by zero");
      }
      return first->total_seconds() / second->total_seconds();
    default: return std::nullopt;
    }
  }
  const Duration* duration = first != nullptr ? first : second;
  const Value& other = first != nullptr ? right : left;
  if (op == Operator::Negate) {
    return from_ticks(-ticks_of(*duration));
  }
  if (op == Operator::Multiply && Cast<double>::accepts(other)) {
    return from_seconds(duration->total_seconds() * cast<double>(other));
  }
  if (op == Operator::Divide && Cast<double>::accepts(right)) {
    return from_seconds(duration->total_seconds() / cast<double>(right));
  }
  return std::nullopt;
}

std::string Duration::repr(const Library& /*library*/) const {
  constexpr std::pair<const char*, std::int64_t> units[] = {{"weeks", 7 * seconds_per_day},
                                                            {"days", seconds_per_day},
                                                            {"hours", 3600},
                                                            {"minutes", 60},
                                                            {"seconds", 1}};
  std::vector<std::string> items;
  std::int64_t left = seconds;
  for (const auto& [name, size] : units) {
    if (left / size != 0) {
      items.push_back(concat(name, ": ", left / size));
    }
    left %= size;
  }
  return "duration" + repr_list(items);
}

Datetime Datetime::from_timestamp(std::int64_t seconds) {
  const std::chrono::sys_seconds instant{std::chrono::seconds(seconds)};
  const auto midnight = std::chrono::floor<std::chrono::days>(instant);
  const std::chrono::year_month_day day(midnight);
  const auto of_day = static_cast<int>((instant - midnight).count());
  return {Date{static_cast<int>(day.year()), static_cast<int>(static_cast<unsigned>(day.month())),
               static_cast<int>(static_cast<unsigned>(day.day()))},
          Time{of_day / 3600, of_day / 60 % 60, of_day % 60}};
}

std::optional<std::partial_ordering> Datetime::compare(const Value& other) const {
  const auto* moment = unbox<Datetime>(other);
  if (moment == nullptr) {
    return std::nullopt;
  }
  require_same_parts(*this, *moment, "compare");
  return timestamp_of(*this) <=> timestamp_of(*moment);
}

std::optional<Value> Datetime::operate(Operator op, const Value& left, const Value& right) {
  const auto* first = unbox<Datetime>(left);
  const auto* second = unbox<Datetime>(right);
  if (op == Operator::Subtract && first != nullptr && second != nullptr) {
    require_same_parts(*first, *second, "take the difference of");
    return to_value(Duration{timestamp_of(*first) - timestamp_of(*second)});
  }
  const auto* duration = unbox<Duration>(first != nullptr ? right : left);
  if (duration != nullptr && op == Operator::Add) {
    return shifted(first != nullptr ? *first : *second, duration->seconds);
  }
  if (duration != nullptr && op == Operator::Subtract && first != nullptr) {
    return shifted(*first, -Ticks{duration->seconds});
  }
  return std::nullopt;
}

std::string Datetime::repr(const Library& /*library*/) const {
  std::vector<std::string> items;
  if (date) {
    items = {concat("year: ", date->year), concat("month: ", date->month),
             concat("day: ", date->day)};
  }
  if (time) {
    items.insert(items.end(), {concat("hour: ", time->hour), concat("minute: ", time->minute),
                               concat("second: ", time->second)});
  }
  return "datetime" + repr_list(items);
}

} // namespace quoin
