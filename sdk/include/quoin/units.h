#pragma once

#include <quoin/hash.h>

#include <cmath>
#include <compare>
#include <limits>
#include <numbers>

namespace quoin {

/// The arithmetic that all one-dimensional quantities share. A result that is not a number is zero.
template <class Self> class Quantity {
public:
  static constexpr Self from_raw(double raw) {
    Self result;
    result.raw_ = __builtin_isnan(raw) != 0 ? 0.0 : raw;
    return result;
  }
  constexpr double raw() const { return raw_; }
  constexpr bool is_zero() const { return raw_ == 0; }
  bool is_finite() const { return std::isfinite(raw_); }
  Self abs() const { return from_raw(std::fabs(raw_)); }
  constexpr Self min(Self other) const { return from_raw(other.raw_ < raw_ ? other.raw_ : raw_); }
  constexpr Self max(Self other) const { return from_raw(other.raw_ > raw_ ? other.raw_ : raw_); }
  /// Makes this at least, or at most, `other`.
  constexpr void raise_to(Self other) { raw_ = max(other).raw_; }
  constexpr void lower_to(Self other) { raw_ = min(other).raw_; }
  Hash hash() const { return hash_of(raw_); }

  friend constexpr Self operator+(Self a, Self b) { return from_raw(a.raw_ + b.raw_); }
  friend constexpr Self operator-(Self a, Self b) { return from_raw(a.raw_ - b.raw_); }
  friend constexpr Self operator-(Self a) { return from_raw(-a.raw_); }
  friend constexpr Self operator*(Self a, double b) { return from_raw(a.raw_ * b); }
  friend constexpr Self operator*(double a, Self b) { return from_raw(a * b.raw_); }
  friend constexpr Self operator/(Self a, double b) { return from_raw(a.raw_ / b); }
  friend constexpr double operator/(Self a, Self b) { return from_raw(a.raw_ / b.raw_).raw_; }
  friend constexpr Self& operator+=(Self& a, Self b) { return a = a + b; }
  friend constexpr Self& operator-=(Self& a, Self b) { return a = a - b; }
  friend constexpr Self& operator*=(Self& a, double b) { return a = a * b; }
  friend constexpr Self& operator/=(Self& a, double b) { return a = a / b; }
  friend constexpr bool operator==(Self a, Self b) { return a.raw_ == b.raw_; }
  friend constexpr std::partial_ordering operator<=>(Self a, Self b) { return a.raw_ <=> b.raw_; }

protected:
  /// `whole * factor`, or zero where that is not finite.
  template <class Whole> static Whole scale(Whole whole, double factor) {
    const Whole result = whole * factor;
    return result.is_finite() ? result : Whole();
  }

private:
  double raw_ = 0;
};

/// An absolute length. The raw unit is 1/127 pt, in which points, millimetres and inches are all
/// whole numbers.
class Abs : public Quantity<Abs> {
public:
  static constexpr Abs pt(double points) { return from_raw(points * 127); }
  static constexpr Abs mm(double millimetres) { return from_raw(millimetres * 360); }
  static constexpr Abs cm(double centimetres) { return from_raw(centimetres * 3600); }
  static constexpr Abs inches(double inches) { return from_raw(inches * 9144); }
  static constexpr Abs infinity() { return from_raw(std::numeric_limits<double>::infinity()); }
  constexpr double to_pt() const { return raw() / 127; }
  constexpr double to_mm() const { return raw() / 360; }
  constexpr double to_cm() const { return raw() / 3600; }
  constexpr double to_inches() const { return raw() / 9144; }

  /// Whether `other` is no longer than this, rounding errors aside.
  constexpr bool fits(Abs other) const { return raw() + tolerance >= other.raw(); }
  /// Equal, rounding errors aside.
  bool is_near(Abs other) const {
    return raw() == other.raw() || std::fabs(raw() - other.raw()) < tolerance;
  }
  /// Whether this is zero or negative, rounding errors aside.
  constexpr bool is_nearly_empty() const { return raw() <= tolerance; }

private:
  static constexpr double tolerance = 1e-4;
};

/// A length in font sizes.
class Em : public Quantity<Em> {
public:
  constexpr Em() = default;
  constexpr explicit Em(double sizes) : Quantity(from_raw(sizes)) {}
  /// Zero where the font size is.
  static Em of(Abs length, Abs font_size) { return scale(Em(length / font_size), 1); }
  Abs at(Abs font_size) const { return scale(font_size, raw()); }
};

/// A share of a whole, which is 1.
class Ratio : public Quantity<Ratio> {
public:
  constexpr Ratio() = default;
  constexpr explicit Ratio(double share) : Quantity(from_raw(share)) {}
  /// Zero where the whole is infinite.
  template <class Whole> Whole of(Whole whole) const { return scale(whole, raw()); }
};

/// A claim on the space that is left over.
class Fr : public Quantity<Fr> {
public:
  constexpr Fr() = default;
  constexpr explicit Fr(double claim) : Quantity(from_raw(claim)) {}
  /// This claim's part of `remaining`, among claims that add up to `total`.
  Abs share(Fr total, Abs remaining) const { return scale(remaining, *this / total).max(Abs()); }
};

/// Its raw unit is the radian.
class Angle : public Quantity<Angle> {
public:
  static constexpr Angle rad(double radians) { return from_raw(radians); }
  static constexpr Angle deg(double degrees) { return from_raw(degrees * degree); }
  constexpr double to_rad() const { return raw(); }
  constexpr double to_deg() const { return raw() / degree; }
  double sin() const { return std::sin(raw()); }
  double cos() const { return std::cos(raw()); }
  double tan() const { return std::tan(raw()); }

private:
  static constexpr double degree = std::numbers::pi / 180;
};

/// A length as documents write it: `2pt + 1em`.
struct Length {
  Abs abs;
  Em em;

  constexpr Length() = default;
  constexpr Length(Abs absolute, Em sizes = Em()) : abs(absolute), em(sizes) {}
  constexpr Length(Em sizes) : em(sizes) {}

  Abs at(Abs font_size) const { return abs + em.at(font_size); }
  constexpr bool is_zero() const { return abs.is_zero() && em.is_zero(); }
  bool is_finite() const { return abs.is_finite() && em.is_finite(); }
  Hash hash() const { return hash_all(abs, em); }

  bool operator==(const Length&) const = default;
  friend constexpr Length operator+(Length a, Length b) { return {a.abs + b.abs, a.em + b.em}; }
  friend constexpr Length operator-(Length a, Length b) { return {a.abs - b.abs, a.em - b.em}; }
  friend constexpr Length operator-(Length a) { return {-a.abs, -a.em}; }
  friend constexpr Length operator*(Length a, double b) { return {a.abs * b, a.em * b}; }
  friend constexpr Length operator/(Length a, double b) { return {a.abs / b, a.em / b}; }
};

/// A share of some whole, plus a length.
template <class Fixed> struct Relative {
  Ratio ratio;
  Fixed fixed;

  constexpr Relative() = default;
  constexpr Relative(Ratio share, Fixed length = Fixed()) : ratio(share), fixed(length) {}
  template <class T>
    requires std::is_convertible_v<T, Fixed>
  constexpr Relative(T length) : fixed(length) {}

  /// The share of an infinite whole is zero.
  Fixed relative_to(Fixed whole) const { return ratio.of(whole) + fixed; }
  constexpr bool is_zero() const { return ratio.is_zero() && fixed.is_zero(); }
  Hash hash() const { return hash_all(ratio, fixed); }

  bool operator==(const Relative&) const = default;
  friend constexpr Relative operator+(Relative a, Relative b) {
    return {a.ratio + b.ratio, a.fixed + b.fixed};
  }
  friend constexpr Relative operator-(Relative a, Relative b) { return a + -b; }
  friend constexpr Relative operator-(Relative a) { return {-a.ratio, -a.fixed}; }
  friend constexpr Relative operator*(Relative a, double b) { return {a.ratio * b, a.fixed * b}; }
  friend constexpr Relative operator/(Relative a, double b) { return {a.ratio / b, a.fixed / b}; }
};

/// A relative length as documents write it: `50% + 1em`.
using Rel = Relative<Length>;
/// A relative length once the font size is known.
using RelAbs = Relative<Abs>;

} // namespace quoin
