#include "numbers.h"

#include "decimal.h"
#include "declarations.h"

#include <quoin/limits.h>
#include <quoin/operators.h>
#include <quoin/support/literals.h>

#include <algorithm>
#include <charconv>

namespace quoin::plugins {
namespace {

enum class Endian : std::uint8_t { Big, Little };
constexpr auto choices(Endian /*endian*/) { return std::array{"big", "little"}; }

/// With hyphens for true minus signs, and without a leading plus.
std::string plain_signs(std::string_view text) {
  constexpr std::string_view minus = "\u2212";
  std::string plain(text);
  for (std::size_t place = 0; (place = plain.find(minus, place)) != std::string::npos;) {
    plain.replace(place, minus.size(), 1, '-');
  }
  const bool has_plus =
      plain.starts_with('+') && !plain.starts_with("+-") && !plain.starts_with("++");
  return plain.substr(has_plus ? 1 : 0);
}

template <class Number> Number parse_number(const Str& text, std::string_view title, auto... base) {
  const std::string plain = plain_signs(text);
  const char* end = plain.data() + plain.size();
  Number number = 0;
  const auto [stop, problem] = std::from_chars(plain.data(), end, number, base...);
  if (stop != end || problem == std::errc::invalid_argument) {
    throw Error(concat("expected the digits of ", title, ", found ", repr_text(text)));
  }
  if (problem == std::errc::result_out_of_range) {
    if constexpr (std::is_integral_v<Number>) {
      integer_overflow();
    } else {
      const bool is_tiny = plain.find('-', 1) != std::string::npos;
      return std::copysign(is_tiny ? 0.0 : HUGE_VAL, plain.starts_with('-') ? -1.0 : 1.0);
    }
  }
  return number;
}

Value to_integer(const Value& value) {
  if (value.is(Kind::Int) || value.is(Kind::Bool)) {
    return value.as_int();
  }
  if (value.is(Kind::Float)) {
    return truncate(value.as_float());
  }
  if (const auto* decimal = unbox<Decimal>(value)) {
    return decimal->to_int();
  }
  if (!Cast<Str>::accepts(value)) {
    fail_cast(value, Cast<std::variant<std::int64_t, bool, double, Decimal, Str>>::describe);
  }
  return parse_number<std::int64_t>(cast<Str>(value), "an integer");
}

Value to_float(const Value& value) {
  if (value.is(Kind::Int) || value.is(Kind::Bool)) {
    return static_cast<double>(value.as_int());
  }
  if (value.is(Kind::Float) || value.is(Kind::Ratio)) {
    return value.as_float();
  }
  if (const auto* decimal = unbox<Decimal>(value)) {
    return decimal->to_float();
  }
  if (!Cast<Str>::accepts(value)) {
    fail_cast(value, Cast<std::variant<double, bool, std::int64_t, Decimal, Ratio, Str>>::describe);
  }
  return parse_number<double>(cast<Str>(value), "a number");
}

Value to_decimal(const Value& value) {
  if (const std::optional<Decimal> exact =
          Decimal::of(value.is(Kind::Bool) ? Value(value.as_int()) : value)) {
    return to_value(*exact);
  }
  if (value.is(Kind::Float)) {
    return to_value(Decimal::nearest_to(value.as_float()));
  }
  if (!Cast<Str>::accepts(value)) {
    fail_cast(value, Cast<std::variant<Decimal, std::int64_t, bool, double, Str>>::describe);
  }
  const Str text = cast<Str>(value);
  if (const std::optional<Decimal> parsed = Decimal::parse(plain_signs(text))) {
    return to_value(*parsed);
  }
  throw Error(concat("expected a decimal number of at most 28 digits, found ", repr_text(text)));
}

template <Value (*Convert)(const Value&)> Value convert_argument(const Spanned<Value>& argument) {
  return at(argument.span, [&] { return Convert(argument.value); });
}

Value construct_integer(const Spanned<Value>& argument, const Given<Spanned<std::int64_t>>& base) {
  if (!base) {
    return convert_argument<to_integer>(argument);
  }
  if (!Cast<Str>::accepts(argument.value)) {
    throw Error(base->span,
                concat("only a string can be read in a base, found ", argument.value.type().title));
  }
  if (base->value < 2 || base->value > 36) {
    throw Error(base->span, concat("expected a base from 2 to 36, found ", base->value));
  }
  return at(argument.span, [&] {
    return parse_number<std::int64_t>(cast<Str>(argument.value),
                                      concat("an integer in base ", base->value),
                                      static_cast<int>(base->value));
  });
}

Value construct_decimal(Call& call, const Spanned<Value>& argument) {
  if (argument.value.is(Kind::Float) && is_float_literal(call.engine, argument.span)) {
    call.engine.warn(
        argument.span, "this float is rounded in binary before it becomes a decimal",
        {concat("write it as a string: `decimal(\"", argument.value.as_float(), "\")`")});
  }
  return convert_argument<to_decimal>(argument);
}

bool is_big(Given<Endian> endian) { return endian && *endian == Endian::Big; }

/// Requires at most eight bytes.
std::uint64_t read_word(const Bytes& bytes, Given<Endian> endian) {
  std::uint64_t word = 0;
  for (std::size_t index = 0; index < bytes.size(); ++index) {
    word = word << 8 | bytes.data()[is_big(endian) ? index : bytes.size() - 1 - index];
  }
  return word;
}

/// Cuts the word short, or pads it with zeros.
Bytes write_word(std::uint64_t word, std::size_t size, Given<Endian> endian) {
  if (size > limits::string_bytes) {
    throw Error(
        concat("expected a size of at most ", limits::string_bytes, " bytes, found ", size));
  }
  std::string data(size, '\0');
  for (std::size_t index = 0; index < std::min(size, sizeof word); ++index) {
    data[is_big(endian) ? size - 1 - index : index] = static_cast<char>(word >> (8 * index));
  }
  return Bytes(std::move(data));
}

std::int64_t integer_from_bytes(const Bytes& bytes, Given<Endian> endian, Given<bool> is_signed) {
  if (bytes.size() > 8) {
    throw Error(concat("expected at most 8 bytes for an integer, found ", bytes.size()));
  }
  const std::uint64_t word = read_word(bytes, endian);
  const std::size_t unused = is_signed.value_or(true) && !bytes.empty() ? 64 - 8 * bytes.size() : 0;
  return static_cast<std::int64_t>(word << unused) >> unused;
}

void require_float_size(std::size_t size) {
  if (size != 4 && size != 8) {
    throw Error(concat("expected 4 or 8 bytes for a float, found ", size));
  }
}

double float_from_bytes(const Bytes& bytes, Given<Endian> endian) {
  require_float_size(bytes.size());
  const std::uint64_t word = read_word(bytes, endian);
  return bytes.size() == 8 ? std::bit_cast<double>(word)
                           : std::bit_cast<float>(static_cast<std::uint32_t>(word));
}

Bytes float_to_bytes(double self, Given<Endian> endian, Given<Natural> given_size) {
  const std::size_t size = given_size.value_or(8);
  require_float_size(size);
  return write_word(size == 8 ? std::bit_cast<std::uint64_t>(self)
                              : std::bit_cast<std::uint32_t>(static_cast<float>(self)),
                    size, endian);
}

std::int64_t shift_left(std::int64_t self, Natural shift) {
  if (shift > 63) {
    integer_overflow();
  }
  return self << shift;
}

std::int64_t shift_right(std::int64_t self, Natural shift, Given<bool> logical) {
  if (logical.value_or(false)) {
    return shift > 63 ? 0 : static_cast<std::int64_t>(static_cast<std::uint64_t>(self) >> shift);
  }
  return self >> std::min<std::int64_t>(shift, 63);
}

void declare_integers(Registry& registry) {
  using Int = std::int64_t;
  Scope& methods =
      registry.type(type_of(Kind::Int), "A whole number of 64 bits.",
                    Native("int(value, base: 10)", "Reads a string, or drops a number's fraction.",
                           construct_integer));
  methods.define("min", std::numeric_limits<Int>::min()).since = year_of_0_15;
  methods.define("max", std::numeric_limits<Int>::max()).since = year_of_0_15;
  define_all(
      methods,
      {
          {"signum(self)", "-1, 0 or 1.", [](Int self) { return std::clamp<Int>(self, -1, 1); }},
          {"bit-not(self)", "Flips all bits.", [](Int self) { return ~self; }},
          {"bit-and(self, rhs)", "The bits that both have.",
           [](Int self, Int other) { return self & other; }},
          {"bit-or(self, rhs)", "The bits that either has.",
           [](Int self, Int other) { return self | other; }},
          {"bit-xor(self, rhs)", "The bits that just one has.",
           [](Int self, Int other) { return self ^ other; }},
          {"bit-lshift(self, shift)", "Moves the bits up.", shift_left},
          {"bit-rshift(self, shift, logical: false)",
           "Moves the bits down; a logical shift does not keep the sign.", shift_right},
          {"from-bytes(bytes, endian: \"little\", signed: true)", "Reads up to eight bytes.",
           integer_from_bytes},
          {"to-bytes(self, endian: \"little\", size: 8)", "The number in two's complement.",
           [](Int self, Given<Endian> endian, Given<Natural> size) {
             return write_word(self, size.value_or(8), endian);
           }},
      });
}

void declare_floats(Registry& registry) {
  Scope& methods =
      registry.type(type_of(Kind::Float), "A binary floating-point number of 64 bits.",
                    Native("float(value)", "Reads a string, or converts a number or ratio.",
                           convert_argument<to_float>));
  methods.define("inf", std::numeric_limits<double>::infinity());
  methods.define("nan", std::numeric_limits<double>::quiet_NaN());
  define_all(methods,
             {
                 {"is-nan(self)", "Whether it is not a number.",
                  [](double self) { return std::isnan(self); }},
                 {"is-infinite(self)", "Whether it is infinite.",
                  [](double self) { return std::isinf(self); }},
                 {"signum(self)", "1 with the number's sign.",
                  [](double self) { return std::isnan(self) ? self : std::copysign(1.0, self); }},
                 {"from-bytes(bytes, endian: \"little\")",
                  "Reads four or eight bytes in IEEE 754 form.", float_from_bytes},
                 {"to-bytes(self, endian: \"little\", size: 8)", "The number in IEEE 754 form.",
                  float_to_bytes},
             });
}

} // namespace

void declare_numbers(Registry& registry) {
  registry.type(type_of(Kind::Bool), "`true` or `false`.");
  declare_integers(registry);
  declare_floats(registry);
  registry.type(
      Decimal::type, "A number in base ten, exact to 28 digits.",
      Native("decimal(value)", "Reads a string, or converts a number.", construct_decimal));
}

} // namespace quoin::plugins
