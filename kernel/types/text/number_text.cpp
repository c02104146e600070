// How numbers are written, as code and in documents.

#include <quoin/operators.h>

#include <array>
#include <charconv>

namespace quoin {
namespace {

constexpr std::string_view minus_sign = "\u2212";

std::optional<std::string> repr_non_finite(double number) {
  if (std::isfinite(number)) {
    return std::nullopt;
  }
  return std::isnan(number) ? "float.nan" : number < 0 ? "-float.inf" : "float.inf";
}

/// `1.5e-7`.
std::string scientific(double number) {
  std::array<char, 32> buffer{};
  const char* end =
      std::to_chars(buffer.begin(), buffer.end(), number, std::chars_format::scientific).ptr;
  const std::string text(buffer.cbegin(), end);
  const std::size_t mark = text.find('e') + 1;
  return concat(text.substr(0, mark), std::stoi(text.substr(mark)));
}

} // namespace

double round_to(double number, int digits) {
  constexpr double all_whole = 9007199254740992.0; // From here on, floats have no fraction.
  if (!std::isfinite(number) || (digits >= 0 && std::fabs(number) >= all_whole) ||
      digits >= std::numeric_limits<double>::digits10) {
    return number;
  }
  if (digits < -std::numeric_limits<double>::max_exponent10) {
    return number * 0.0;
  }
  const double factor = std::pow(10.0, std::abs(digits));
  return digits >= 0 ? std::round(number * factor) / factor : std::round(number / factor) * factor;
}

std::string repr_float(double number) {
  if (std::optional<std::string> special = repr_non_finite(number)) {
    return *special;
  }
  const double magnitude = std::fabs(number);
  if (magnitude >= 1e16 || (magnitude > 0 && magnitude < 1e-4)) {
    return scientific(number);
  }
  std::string text = format_number(number);
  text += text.find('.') == std::string::npos ? ".0" : "";
  return text;
}

std::string repr_quantity(double number, std::string_view unit) {
  if (const std::optional<std::string> special = repr_non_finite(number)) {
    return unit.empty() ? *special : concat(*special, " * 1", unit);
  }
  return concat(round_to(number, 2), unit);
}

std::string repr_component(double number) {
  return repr_non_finite(number).value_or(format_number(round_to(number, 3)));
}

std::string repr_length(Length length) {
  if (length.em.is_zero()) {
    return repr_quantity(length.abs.to_pt(), "pt");
  }
  const std::string sizes = repr_quantity(length.em.raw(), "em");
  return length.abs.is_zero() ? sizes : concat(repr_length(length.abs), " + ", sizes);
}

std::string display_int(std::int64_t number, int base) {
  std::array<char, 66> buffer{};
  const char* end = std::to_chars(buffer.begin(), buffer.end(), number, base).ptr;
  const std::string_view digits(buffer.cbegin(), end);
  return number < 0 ? concat(minus_sign, digits.substr(1)) : std::string(digits);
}

std::string display_float(double number) {
  const std::string magnitude = std::isinf(number) ? "\u221E" : format_number(std::fabs(number));
  return number < 0 ? concat(minus_sign, magnitude) : magnitude;
}

} // namespace quoin
