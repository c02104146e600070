// Each operation is done exactly, on integers of any size, and then rounded half to even at the
// last place that fits.

#include "decimal.h"

#include <boost/multiprecision/cpp_int.hpp>

#include <charconv>

namespace quoin::plugins {
namespace {

using Big = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                          boost::multiprecision::et_off>;

constexpr int most_places = 28;
constexpr __int128 most_digits = (__int128{1} << 96) - 1;

Big ten_to(int exponent) { return pow(Big(10), static_cast<unsigned>(exponent)); }

[[noreturn]] void decimal_overflow() { throw Error("the result is too large for a decimal"); }

} // namespace

/// The number `numerator / denominator / 10^scale`.
struct Decimal::Exact {
  Big numerator;
  Big denominator;
  int scale;

  /// The digits of `number` when it is written with `places` places.
  static Big digits_at(const Decimal& number, int places) {
    return Big(number.digits_) * ten_to(places - number.scale_);
  }

  Decimal fit() const {
    for (int places = std::min(scale, most_places); places >= 0; --places) {
      const Big divisor = abs(denominator) * ten_to(scale - places);
      Big digits = abs(numerator) / divisor;
      const Big twice_rest = abs(numerator) % divisor * 2;
      if (twice_rest > divisor || (twice_rest == divisor && digits % 2 == 1)) {
        ++digits;
      }
      if (digits <= Big(most_digits)) {
        return {static_cast<__int128>(digits) * numerator.sign() * denominator.sign(), places};
      }
    }
    decimal_overflow();
  }

  /// Drops `count` trailing zeros of the fraction, if there are so many.
  static bool drop_zeros(Decimal& number, int count) {
    const auto unit = static_cast<__int128>(ten_to(count));
    if (number.scale_ < count || number.digits_ % unit != 0) {
      return false;
    }
    number = {number.digits_ / unit, number.scale_ - count};
    return true;
  }

  static Decimal shortest(Decimal number) {
    while (drop_zeros(number, 1)) {
    }
    return number;
  }
};

std::optional<Decimal> Decimal::parse(std::string_view text) {
  const bool is_negative = text.starts_with('-');
  text.remove_prefix(is_negative || text.starts_with('+') ? 1 : 0);
  Decimal number;
  bool has_digit = false;
  bool has_point = false;
  for (const char letter : text) {
    if (letter >= '0' && letter <= '9') {
      number = {number.digits_ * 10 + (letter - '0'), number.scale_ + (has_point ? 1 : 0)};
      has_digit = true;
    } else if (letter == '.' ? std::exchange(has_point, true) : letter != '_' || !has_digit) {
      return std::nullopt;
    }
    if (number.digits_ > most_digits || number.scale_ > most_places) {
      return std::nullopt;
    }
  }
  return has_digit ? std::optional(is_negative ? -number : number) : std::nullopt;
}

Decimal Decimal::nearest_to(double number) {
  if (!std::isfinite(number)) {
    throw Error(concat("expected a finite number, found ", number));
  }
  constexpr int precision = std::numeric_limits<double>::digits;
  int exponent = 0;
  const Big mantissa(
      static_cast<std::int64_t>(std::ldexp(std::frexp(number, &exponent), precision)));
  exponent -= precision;
  const Exact exact{mantissa * ten_to(most_places) * (Big(1) << std::max(exponent, 0)),
                    Big(1) << std::max(-exponent, 0), most_places};
  return Exact::shortest(exact.fit());
}

std::optional<Decimal> Decimal::of(const Value& value) {
  if (const auto* decimal = unbox<Decimal>(value)) {
    return *decimal;
  }
  return value.is(Kind::Int) ? std::optional(Decimal(value.as_int())) : std::nullopt;
}

double Decimal::to_float() const {
  const std::string digits = text();
  double number = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), number);
  return number;
}

std::int64_t Decimal::to_int() const {
  const __int128 whole = rounded(Rounding::TowardZero).digits_;
  if (whole != static_cast<std::int64_t>(whole)) {
    throw Error("the result is too large for an integer");
  }
  return static_cast<std::int64_t>(whole);
}

Decimal Decimal::operator+(const Decimal& other) const {
  if (is_zero() || other.is_zero()) {
    return is_zero() ? other : *this;
  }
  const int places = std::max(scale_, other.scale_);
  return Exact{Exact::digits_at(*this, places) + Exact::digits_at(other, places), 1, places}.fit();
}

Decimal Decimal::operator*(const Decimal& other) const {
  if (is_zero() || other.is_zero()) {
    return Decimal();
  }
  return Exact{Big(digits_) * Big(other.digits_), 1, scale_ + other.scale_}.fit();
}

// The number of places is visible, so this follows Typst: long division takes nine places at a
// time, and then one round of removing zeros may leave some.
Decimal Decimal::operator/(const Decimal& other) const {
  if (other.is_zero()) {
    throw Error("cannot divide by zero");
  }
  if (is_zero()) {
    return Decimal();
  }
  Exact quotient{Big(digits_), Big(other.digits_), scale_ - other.scale_};
  const auto extend = [&](int places) {
    quotient.numerator *= ten_to(places);
    quotient.scale += places;
  };
  const bool divides = digits_ % other.digits_ == 0;
  while (quotient.numerator % quotient.denominator != 0 && quotient.scale < most_places) {
    extend(std::min(9, most_places - quotient.scale));
  }
  extend(std::max(-quotient.scale, 0));
  Decimal result = quotient.fit();
  if (!divides) {
    while (static_cast<std::uint32_t>(result.digits_) == 0 && Exact::drop_zeros(result, 8)) {
    }
    for (const int count : {4, 2, 1}) {
      Exact::drop_zeros(result, count);
    }
  }
  return result;
}

Decimal Decimal::operator%(const Decimal& other) const {
  const int places = std::max(scale_, other.scale_);
  return Exact{Exact::digits_at(*this, places) % Exact::digits_at(other, places), 1, places}.fit();
}

Decimal Decimal::power(std::int64_t exponent) const {
  if (exponent == 1 || exponent == 2) {
    return exponent == 1 ? *this : *this * *this;
  }
  Decimal result(1);
  Decimal factor = *this;
  for (std::int64_t left = exponent; left != 0; left /= 2) {
    result = left % 2 != 0 ? result * factor : result;
    factor = left / 2 != 0 ? factor * factor : factor;
  }
  return exponent < 0 ? Decimal(1) / Exact::shortest(result) : Exact::shortest(result);
}

Decimal Decimal::rounded(Rounding rounding, std::int64_t places) const {
  if (places >= scale_) {
    return *this;
  }
  const auto kept = static_cast<int>(std::max<std::int64_t>(places, -most_places - 2));
  const Big unit = ten_to(scale_ - kept);
  const Big rest = Big(digits_) % unit;
  const bool moves_outward = (rounding == Rounding::Down && rest < 0) ||
                             (rounding == Rounding::Up && rest > 0) ||
                             (rounding == Rounding::HalfAwayFromZero && abs(rest) * 2 >= unit);
  const Big digits = Big(digits_) / unit + (moves_outward ? rest.sign() : 0);
  return Exact{digits * ten_to(std::max(-kept, 0)), 1, std::max(kept, 0)}.fit();
}

std::string Decimal::text() const {
  std::string digits = abs(Big(digits_)).str();
  const auto places = static_cast<std::size_t>(scale_);
  if (places > 0) {
    digits.insert(0, places + 1 - std::min(digits.size(), places + 1), '0');
    digits.insert(digits.size() - places, ".");
  }
  return is_negative() ? '-' + digits : digits;
}

std::string Decimal::display() const { return is_negative() ? "\u2212" + (-*this).text() : text(); }

std::string Decimal::repr(const Library& /*library*/) const {
  return concat("decimal(\"", text(), "\")");
}

std::optional<std::partial_ordering> Decimal::compare(const Value& other) const {
  const std::optional<Decimal> number = of(other);
  if (!number) {
    return std::nullopt;
  }
  const int places = std::max(scale_, number->scale_);
  return Exact::digits_at(*this, places).compare(Exact::digits_at(*number, places)) <=> 0;
}

std::optional<Value> Decimal::operate(Operator op, const Value& left, const Value& right) {
  const std::optional<Decimal> first = of(left);
  const std::optional<Decimal> second = of(right);
  if (first && (op == Operator::Negate || op == Operator::Affirm)) {
    return to_value(op == Operator::Negate ? -*first : *first);
  }
  if (!first || !second) {
    return std::nullopt;
  }
  switch (op) {
  case Operator::Add: return to_value(*first + *second);
  case Operator::Subtract: return to_value(*first - *second);
  case Operator::Multiply: return to_value(*first * *second);
  default: return to_value(*first / *second);
  }
}

} // namespace quoin::plugins
