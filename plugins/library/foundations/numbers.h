#pragma once

#include <quoin/error.h>

#include <cmath>

namespace quoin::plugins {

[[noreturn]] inline void integer_overflow() {
  throw Error("the result is too large for an integer");
}

inline std::int64_t narrow(__int128 number) {
  if (number != static_cast<std::int64_t>(number)) {
    integer_overflow();
  }
  return static_cast<std::int64_t>(number);
}

/// Drops the fraction; what is not a number counts as zero.
inline std::int64_t truncate(double number) {
  if (std::fabs(number) > 0x1p64) {
    integer_overflow();
  }
  return std::isnan(number) ? 0 : narrow(static_cast<__int128>(number));
}

} // namespace quoin::plugins
