// The functions of `calc` on real numbers: powers, logarithms and trigonometry.

#include "decimal.h"
#include "declarations.h"
#include "numbers.h"

#include <quoin/operators.h>

namespace quoin::plugins {
namespace {

using Real = std::variant<std::int64_t, double>;

double real(double result) {
  if (std::isnan(result)) {
    throw Error("the result is not a real number");
  }
  return result;
}

double checked_exponent(const Spanned<Real>& exponent) {
  if (const auto* whole = std::get_if<std::int64_t>(&exponent.value)) {
    if (*whole != static_cast<std::int32_t>(*whole)) {
      throw Error(exponent.span, concat("the exponent ", *whole, " is too large"));
    }
    return static_cast<double>(*whole);
  }
  const double number = std::get<double>(exponent.value);
  if (!std::isnormal(number) && number != 0) {
    throw Error(exponent.span,
                concat("expected a finite exponent of ordinary size, found ", repr_float(number)));
  }
  return number;
}

std::int64_t integer_power(std::int64_t base, std::int64_t exponent) {
  std::int64_t result = 1;
  for (; exponent > 0; exponent /= 2) {
    result = exponent % 2 != 0 ? narrow(__int128{result} * base) : result;
    base = exponent > 1 ? narrow(__int128{base} * base) : base;
  }
  return result;
}

Value power(const std::variant<std::int64_t, double, Decimal>& given_base,
            const Spanned<Real>& given_exponent) {
  const Value base = to_value(given_base);
  const double exponent = checked_exponent(given_exponent);
  const bool is_whole = std::holds_alternative<std::int64_t>(given_exponent.value);
  if (exponent == 0 && base == Value(0)) {
    throw Error("zero to the power of zero is not defined");
  }
  if (const auto* decimal = unbox<Decimal>(base)) {
    if (!is_whole) {
      throw Error("expected an integer as the exponent of a decimal, found float");
    }
    return to_value(decimal->power(static_cast<std::int64_t>(exponent)));
  }
  if (base.is(Kind::Int) && is_whole && exponent >= 0) {
    return integer_power(base.as_int(), static_cast<std::int64_t>(exponent));
  }
  const auto number = cast<double>(base);
  if (number == std::numbers::e) {
    return real(std::exp(exponent));
  }
  // Repeated multiplication rounds differently from `pow`, and documents can see that.
  return real(is_whole && number != 2 ? __builtin_powi(number, static_cast<int>(exponent))
                                      : std::pow(number, exponent));
}

double square_root(const Spanned<double>& number) {
  if (number.value < 0) {
    throw Error(number.span, "a negative number has no real square root");
  }
  return std::sqrt(number.value);
}

double root(double radicand, const Spanned<std::int64_t>& index) {
  if (index.value == 0) {
    throw Error(index.span, "the index of a root must not be zero");
  }
  if (radicand < 0 && index.value % 2 == 0) {
    throw Error(index.span, "a negative number has no real root of an even index");
  }
  return std::copysign(std::pow(std::fabs(radicand), 1 / static_cast<double>(index.value)),
                       radicand);
}

double logarithm(const Spanned<double>& number, const Given<Spanned<double>>& given_base) {
  if (number.value <= 0) {
    throw Error(number.span, concat("expected a number above zero, found ", number.value));
  }
  const double base = given_base ? given_base->value : 10;
  if (given_base && !std::isnormal(base)) {
    throw Error(given_base->span,
                concat("expected a finite base other than zero, found ", repr_float(base)));
  }
  const double result = base == 10  ? std::log10(number.value)
                        : base == 2 ? std::log2(number.value)
                                    : std::log(number.value) / std::log(base);
  return real(std::isinf(result) ? std::nan("") : result);
}

template <double (*Function)(double)>
double of_angle(const std::variant<std::int64_t, double, Angle>& given) {
  const Value angle = to_value(given);
  return Function(angle.is(Kind::Angle) ? angle.as_angle().to_rad() : cast<double>(angle));
}

template <double (*Function)(double)> Angle of_unit_ratio(const Spanned<double>& number) {
  if (std::fabs(number.value) > 1) {
    throw Error(number.span, concat("expected a number from -1 to 1, found ", number.value));
  }
  return Angle::rad(Function(number.value));
}

double norm(Call& call, const Given<Spanned<double>>& given_order, const Rest<double>& numbers) {
  const double order = given_order ? given_order->value : 2;
  if (given_order && order <= 0) {
    throw Error(given_order->span, concat("expected a `p` above zero, found ", order));
  }
  double largest = 0;
  for (const double number : numbers) {
    largest = std::max(largest, std::fabs(number));
  }
  if (std::isinf(order)) {
    return largest;
  }
  // Scaling keeps the powers from overflowing. It changes last digits, which Typst 0.14 did not.
  const double scale = is_since_0_15(call) && std::isnormal(largest) ? largest : 1;
  double total = 0;
  for (const double number : numbers) {
    total += std::pow(std::fabs(number) / scale, order);
  }
  return scale * std::pow(total, 1 / order);
}

double area_cosine(const Spanned<double>& number) {
  if (number.value < 1) {
    throw Error(number.span, concat("expected a number of at least 1, found ", number.value));
  }
  return std::acosh(number.value);
}

double area_tangent(const Spanned<double>& number) {
  if (std::fabs(number.value) >= 1) {
    throw Error(number.span, concat("expected a number between -1 and 1, found ", number.value));
  }
  return std::atanh(number.value);
}

void declare_trigonometry(Scope& calc) {
  define_all(
      calc,
      {
          {"sin(angle)", "The sine of an angle; a number counts as radians.", of_angle<::sin>},
          {"cos(angle)", "The cosine of an angle; a number counts as radians.", of_angle<::cos>},
          {"tan(angle)", "The tangent of an angle; a number counts as radians.", of_angle<::tan>},
          {"asin(value)", "The angle with this sine.", of_unit_ratio<::asin>},
          {"acos(value)", "The angle with this cosine.", of_unit_ratio<::acos>},
          {"atan(value)", "The angle with this tangent.",
           [](double value) { return Angle::rad(std::atan(value)); }},
          {"atan2(x, y)", "The angle of the point (x, y).",
           [](double x, double y) { return Angle::rad(std::atan2(y, x)); }},
          {"sinh(value)", "The hyperbolic sine.", [](double value) { return std::sinh(value); }},
          {"cosh(value)", "The hyperbolic cosine.", [](double value) { return std::cosh(value); }},
          {"tanh(value)", "The hyperbolic tangent.", [](double value) { return std::tanh(value); }},
      });
}

} // namespace

void declare_calc(Registry& registry) {
  Scope& calc = registry.module("calc", "Calculations on numbers.");
  define_all(calc, {
                       {"pow(base, exponent)", "A number to a power.", power},
                       {"exp(exponent)", "Euler's number to a power.",
                        [](const Spanned<Real>& exponent) {
                          return std::exp(checked_exponent(exponent));
                        }},
                       {"sqrt(value)", "The square root.", square_root},
                       {"root(radicand, index)", "The real root of an index.", root},
                       {"log(value, base: 10)", "The logarithm.", logarithm},
                       {"ln(value)", "The natural logarithm.",
                        [](const Spanned<double>& number) {
                          return logarithm(number, Spanned<double>{std::numbers::e, {}});
                        }},
                       {"norm(p: 2, ..values)", "The p-norm of some numbers.", norm},
                   });
  declare_trigonometry(calc);
  define_since_0_15(
      calc, {
                {"asinh(value)", "The number with this hyperbolic sine.",
                 [](double value) { return std::asinh(value); }},
                {"acosh(value)", "The number with this hyperbolic cosine.", area_cosine},
                {"atanh(value)", "The number with this hyperbolic tangent.", area_tangent},
                {"erf(value)", "The error function.", [](double value) { return std::erf(value); }},
            });
  declare_calc_arithmetic(calc);
  calc.define("inf", std::numeric_limits<double>::infinity());
  calc.define("pi", std::numbers::pi);
  calc.define("tau", 2 * std::numbers::pi);
  calc.define("e", std::numbers::e);
}

} // namespace quoin::plugins
