#pragma once

#include <quoin/datetime.h>

#include <chrono>

namespace quoin::plugins {

inline std::chrono::sys_days day_of(const Datetime::Date& date) {
  return std::chrono::year(date.year) / date.month / date.day;
}

/// From 1 for Monday to 7.
inline int weekday_of(const Datetime::Date& date) {
  return static_cast<int>(std::chrono::weekday(day_of(date)).iso_encoding());
}

/// From 1 for the first of January.
inline int ordinal_of(const Datetime::Date& date) {
  return static_cast<int>((day_of(date) - day_of({date.year, 1, 1})).count()) + 1;
}

/// Writes a datetime by a pattern such as `[day] [month repr:long]`. A fault in the pattern is
/// reported at its span.
std::string format_datetime(const Datetime& moment, const Spanned<Str>& pattern);

} // namespace quoin::plugins
