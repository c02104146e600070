// The functions of `calc` that keep integers and decimals exact: rounding, division and counting.

#include "decimal.h"
#include "declarations.h"
#include "numbers.h"

#include <quoin/operators.h>

#include <numeric>

namespace quoin::plugins {
namespace {

using Rounding = Decimal::Rounding;

/// An integer, a float or a decimal.
struct Number {
  Value value;

  static void describe(Expected& expected) {
    Cast<std::variant<std::int64_t, double, Decimal>>::describe(expected);
  }
  static bool accepts(const Value& given) {
    return Cast<double>::accepts(given) || unbox<Decimal>(given) != nullptr;
  }
  static Number from_value(const Value& given) { return {given}; }
  Value to_value() const { return value; }

  bool is_int() const { return value.is(Kind::Int); }
  const Decimal* decimal() const { return unbox<Decimal>(value); }
  Decimal to_decimal() const {
    if (const std::optional<Decimal> exact = Decimal::of(value)) {
      return *exact;
    }
    throw Error("cannot calculate with a decimal and a float together")
        .hint("convert one with `float(..)` or `decimal(..)`");
  }
};

Value absolute(const Spanned<Value>& argument) {
  const Value& value = argument.value;
  if (value.is(Kind::Float)) {
    return std::fabs(value.as_float());
  }
  if (Number::accepts(value)) {
    return compare(value, 0) < 0 ? at(argument.span, [&] { return negate(value); }) : value;
  }
  if (value.is(Kind::Angle) || value.is(Kind::Ratio) || value.is(Kind::Fraction)) {
    return value.as_float() < 0 ? negate(value) : value;
  }
  return at(argument.span, [&]() -> Value {
    if (!value.is(Kind::Length)) {
      fail_cast(value, Cast<std::variant<Number, Length, Angle, Ratio, Fr>>::describe);
    }
    const Length length = value.as_length();
    if (!length.abs.is_zero() && !length.em.is_zero()) {
      throw Error("the sign of a length with both `em` and another unit is not known");
    }
    return Length(length.abs.abs(), length.em.abs());
  });
}

template <Rounding Direction, double (*Round)(double)> Value to_whole(const Number& number) {
  if (const Decimal* decimal = number.decimal()) {
    return decimal->rounded(Direction).to_int();
  }
  return number.is_int() ? number.value.as_int() : truncate(Round(number.value.as_float()));
}

Value fraction_of(const Number& number) {
  if (const Decimal* decimal = number.decimal()) {
    return to_value(*decimal - decimal->rounded(Rounding::TowardZero));
  }
  return number.is_int() ? Value(0)
                         : Value(number.value.as_float() - std::trunc(number.value.as_float()));
}

Value round_number(const Number& number, Given<std::int64_t> given_digits) {
  const std::int64_t digits = std::clamp<std::int64_t>(given_digits.value_or(0), -1000, 1000);
  if (number.value.is(Kind::Float)) {
    return round_to(number.value.as_float(), static_cast<int>(digits));
  }
  const Decimal rounded = number.to_decimal().rounded(Rounding::HalfAwayFromZero, digits);
  return number.is_int() ? Value(rounded.to_int()) : to_value(rounded);
}

Value clamp_number(const Number& number, const Number& least, const Spanned<Number>& given_most) {
  const Number& most = given_most.value;
  const bool has_decimal =
      number.decimal() != nullptr || least.decimal() != nullptr || most.decimal() != nullptr;
  const auto widen = [&](const Number& part) {
    if (has_decimal) {
      return to_value(part.to_decimal());
    }
    return number.is_int() && least.is_int() && most.is_int() ? part.value
                                                              : Value(cast<double>(part.value));
  };
  const Value value = widen(number);
  const Value low = widen(least);
  const Value high = widen(most);
  if (compare(high, low) < 0) {
    throw Error(given_most.span, "the maximum must not be below the minimum");
  }
  const bool is_nan = value.is(Kind::Float) && std::isnan(value.as_float());
  return is_nan ? value : compare(value, low) < 0 ? low : compare(value, high) > 0 ? high : value;
}

template <int Sign> Value extreme(Args& args) {
  Value best = args.expect<Value>("values");
  for (const Argument& argument : args.take_all_positional()) {
    const std::strong_ordering order =
        at(argument.value_span, [&] { return compare(argument.value, best); });
    if (Sign > 0 ? order > 0 : order < 0) {
      best = argument.value;
    }
  }
  return best;
}

/// A division with a whole quotient, in the type that both operands fit.
template <class T> struct Division {
  T dividend;
  T divisor;

  static bool is_negative(const T& number) {
    if constexpr (std::is_same_v<T, Decimal>) {
      return number.is_negative();
    } else {
      return number < 0;
    }
  }
  T remainder() const {
    if constexpr (std::is_same_v<T, double>) {
      return std::fmod(dividend, divisor);
    } else {
      return dividend % divisor;
    }
  }
  T truncated_quotient() const {
    if constexpr (std::is_same_v<T, Decimal>) {
      return (dividend / divisor).rounded(Rounding::TowardZero);
    } else if constexpr (std::is_same_v<T, double>) {
      return std::trunc(dividend / divisor);
    } else {
      return dividend / divisor;
    }
  }
  T euclidean_remainder() const {
    const T rest = remainder();
    return is_negative(rest) ? rest + (is_negative(divisor) ? -divisor : divisor) : rest;
  }
  T euclidean_quotient() const {
    const T quotient = truncated_quotient();
    return is_negative(remainder()) ? quotient + T(is_negative(divisor) ? 1 : -1) : quotient;
  }
};

template <class F>
Value divide_numbers(const Number& dividend, const Spanned<Number>& given, F part) {
  const Number& divisor = given.value;
  if (divisor.value == Value(0)) {
    throw Error(given.span, "cannot divide by zero");
  }
  if (dividend.is_int() && divisor.is_int()) {
    return narrow(part(Division<__int128>{dividend.value.as_int(), divisor.value.as_int()}));
  }
  if (dividend.decimal() != nullptr || divisor.decimal() != nullptr) {
    return to_value(part(Division<Decimal>{dividend.to_decimal(), divisor.to_decimal()}));
  }
  return part(Division<double>{cast<double>(dividend.value), cast<double>(divisor.value)});
}

/// It rounds down, but up to Typst 0.14 the quotient of integers was rounded toward zero.
Value whole_quotient(Call& call, const Number& dividend, const Spanned<Number>& divisor) {
  const Value quotient = divide_numbers(dividend, divisor, [&]<class T>(const Division<T>& parts) {
    if constexpr (std::is_same_v<T, __int128>) {
      const bool is_above = parts.remainder() != 0 && (parts.dividend < 0) != (parts.divisor < 0);
      return parts.truncated_quotient() - (is_above && is_since_0_15(call) ? 1 : 0);
    } else {
      return parts.dividend / parts.divisor;
    }
  });
  return to_whole<Rounding::Down, ::floor>({quotient});
}

std::int64_t permutations(Natural base, Natural chosen) {
  std::int64_t product = chosen > base ? 0 : 1;
  for (std::int64_t index = 0; index < chosen && product != 0; ++index) {
    product = narrow(__int128{product} * (base - index));
  }
  return product;
}

std::int64_t binomial(Natural base, Natural chosen) {
  std::int64_t result = chosen > base ? 0 : 1;
  for (std::int64_t index = 0; index < std::min<std::int64_t>(chosen, base - chosen); ++index) {
    result = narrow(__int128{result} * (base - index) / (index + 1));
  }
  return result;
}

__int128 magnitude(std::int64_t number) { return number < 0 ? -__int128{number} : number; }

__int128 common_divisor(std::int64_t first, std::int64_t second) {
  return std::gcd(static_cast<std::uint64_t>(magnitude(first)),
                  static_cast<std::uint64_t>(magnitude(second)));
}

std::int64_t greatest_divisor(std::int64_t first, std::int64_t second) {
  return narrow(common_divisor(first, second));
}

std::int64_t least_multiple(std::int64_t first, std::int64_t second) {
  if (first == 0 || second == 0) {
    return 0;
  }
  return narrow(magnitude(first) / common_divisor(first, second) * magnitude(second));
}

void declare_division(Scope& calc) {
  define_all(
      calc,
      {
          {"even(value)", "Whether an integer is even.",
           [](std::int64_t value) { return value % 2 == 0; }},
          {"odd(value)", "Whether an integer is odd.",
           [](std::int64_t value) { return value % 2 != 0; }},
          {"rem(dividend, divisor)", "The remainder, with the dividend's sign.",
           [](const Number& dividend, const Spanned<Number>& divisor) {
             return divide_numbers(dividend, divisor,
                                   [](const auto& parts) { return parts.remainder(); });
           }},
          {"div-euclid(dividend, divisor)", "The whole quotient that leaves no negative remainder.",
           [](const Number& dividend, const Spanned<Number>& divisor) {
             return divide_numbers(dividend, divisor,
                                   [](const auto& parts) { return parts.euclidean_quotient(); });
           }},
          {"rem-euclid(dividend, divisor)", "The remainder that is not negative.",
           [](const Number& dividend, const Spanned<Number>& divisor) {
             return divide_numbers(dividend, divisor,
                                   [](const auto& parts) { return parts.euclidean_remainder(); });
           }},
          {"quo(dividend, divisor)", "The quotient as an integer.", whole_quotient},
          {"gcd(a, b)", "The greatest common divisor.", greatest_divisor},
          {"lcm(a, b)", "The least common multiple.", least_multiple},
      });
}

} // namespace

void declare_calc_arithmetic(Scope& calc) {
  define_all(
      calc,
      {
          {"abs(value)", "A number or quantity without its sign.", absolute},
          {"floor(value)", "The nearest integer at or below a number.",
           to_whole<Rounding::Down, ::floor>},
          {"ceil(value)", "The nearest integer at or above a number.",
           to_whole<Rounding::Up, ::ceil>},
          {"trunc(value)", "The integer before the point.",
           to_whole<Rounding::TowardZero, ::trunc>},
          {"fract(value)", "The part after the point.", fraction_of},
          {"round(value, digits: 0)",
           "Rounds half away from zero; negative digits round to tens and beyond.", round_number},
          {"clamp(value, min, max)", "The nearest number within two bounds.", clamp_number},
          {"min(..values)", "The least of some values.", extreme<-1>},
          {"max(..values)", "The greatest of some values.", extreme<1>},
          {"fact(number)", "The factorial.",
           [](Natural number) { return permutations(number, number); }},
          {"perm(base, numbers)", "In how many orders some items can be drawn.", permutations},
          {"binom(n, k)", "In how many ways k of n items can be chosen.", binomial},
      });
  declare_division(calc);
}

} // namespace quoin::plugins
