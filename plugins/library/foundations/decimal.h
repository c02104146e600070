#pragma once

#include <quoin/cast.h>

namespace quoin::plugins {

/// A number in base ten: a 96-bit integer with up to 28 of its digits after the point. Trailing
/// zeros are kept. Arithmetic throws if the result is too large.
class Decimal {
public:
  static constexpr Type type{Name("decimal"), "decimal"};

  enum class Rounding : std::uint8_t { Down, Up, TowardZero, HalfAwayFromZero };

  explicit Decimal(std::int64_t whole = 0) : digits_(whole) {}
  /// Nothing if the text is no number that fits exactly.
  static std::optional<Decimal> parse(std::string_view text);
  static Decimal nearest_to(double number);
  /// Nothing for a value that is neither a decimal nor an integer.
  static std::optional<Decimal> of(const Value& value);

  bool is_zero() const { return digits_ == 0; }
  bool is_negative() const { return digits_ < 0; }
  double to_float() const;
  /// Drops the fraction.
  std::int64_t to_int() const;

  Decimal operator-() const { return {-digits_, scale_}; }
  Decimal operator+(const Decimal& other) const;
  Decimal operator-(const Decimal& other) const { return *this + -other; }
  Decimal operator*(const Decimal& other) const;
  Decimal operator/(const Decimal& other) const;
  /// Has the sign of the dividend.
  Decimal operator%(const Decimal& other) const;
  Decimal power(std::int64_t exponent) const;
  /// A negative number of places rounds to tens, hundreds and so on.
  Decimal rounded(Rounding rounding, std::int64_t places = 0) const;

  std::string text() const;
  std::string display() const;
  std::string repr(const Library& library) const;
  Hash hash() const {
    return hash_all(static_cast<std::int64_t>(digits_ >> 64), static_cast<std::uint64_t>(digits_),
                    scale_);
  }
  bool equals(const Value& other) const {
    return compare(other) == std::partial_ordering::equivalent;
  }
  std::optional<std::partial_ordering> compare(const Value& other) const;
  static std::optional<Value> operate(Operator op, const Value& left, const Value& right);

private:
  struct Exact;
  Decimal(__int128 digits, int scale) : digits_(digits), scale_(scale) {}

  __int128 digits_;
  int scale_ = 0;
};

} // namespace quoin::plugins
