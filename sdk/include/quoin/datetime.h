#pragma once

#include <quoin/cast.h>

namespace quoin {

/// A length of time.
struct QUOIN_API Duration {
  static constexpr Type type{Name("duration"), "duration"};

  /// Both have the same sign.
  std::int64_t seconds = 0;
  std::int32_t nanoseconds = 0;

  double total_seconds() const { return static_cast<double>(seconds) + nanoseconds / 1e9; }

  std::optional<std::partial_ordering> compare(const Value& other) const;
  static std::optional<Value> operate(Operator op, const Value& left, const Value& right);
  std::string repr(const Library& library) const;
  Hash hash() const { return hash_all(seconds, nanoseconds); }
  bool operator==(const Duration&) const = default;
};

/// A date, a time of day, or both; without a time zone.
struct QUOIN_API Datetime {
  static constexpr Type type{Name("datetime"), "datetime"};

  /// In the Gregorian calendar. Month and day count from 1.
  struct Date {
    int year = 1970;
    int month = 1;
    int day = 1;
    Hash hash() const { return hash_all(year, month, day); }
    auto operator<=>(const Date&) const = default;
  };
  struct Time {
    int hour = 0;
    int minute = 0;
    int second = 0;
    Hash hash() const { return hash_all(hour, minute, second); }
    auto operator<=>(const Time&) const = default;
  };

  /// At least one is set.
  std::optional<Date> date;
  std::optional<Time> time;

  /// The date and time in UTC, from seconds since 1970.
  static Datetime from_timestamp(std::int64_t seconds);

  std::optional<std::partial_ordering> compare(const Value& other) const;
  static std::optional<Value> operate(Operator op, const Value& left, const Value& right);
  std::string repr(const Library& library) const;
  Hash hash() const { return hash_all(date, time); }
  bool operator==(const Datetime&) const = default;
};

} // namespace quoin
