#pragma once

#include <quoin/api.h>
#include <quoin/units.h>

#include <cstdint>
#include <optional>

namespace quoin {

enum class Axis : std::uint8_t { X, Y };
enum class Side : std::uint8_t { Left, Top, Right, Bottom };

constexpr Axis other_axis(Axis axis) { return axis == Axis::X ? Axis::Y : Axis::X; }
constexpr Axis axis_of(Side side) { return static_cast<Axis>(static_cast<int>(side) % 2); }
constexpr Side opposite(Side side) { return static_cast<Side>((static_cast<int>(side) + 2) % 4); }

/// One value for each axis.
template <class T> struct Axes {
  T x{};
  T y{};

  constexpr T& operator[](Axis axis) { return axis == Axis::X ? x : y; }
  constexpr const T& operator[](Axis axis) const { return axis == Axis::X ? x : y; }
  template <class F> auto map(F convert) const {
    return Axes<decltype(convert(x))>{convert(x), convert(y)};
  }
  Hash hash() const { return hash_all(x, y); }
  bool operator==(const Axes&) const = default;
};

/// A position or offset; y grows downwards.
using Point = Axes<Abs>;
/// A width (x) and a height (y).
using Size = Axes<Abs>;

constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
constexpr Point operator-(Point a) { return {-a.x, -a.y}; }
constexpr Point operator*(Point a, double b) { return {a.x * b, a.y * b}; }
constexpr Point operator/(Point a, double b) { return {a.x / b, a.y / b}; }
constexpr Point& operator+=(Point& a, Point b) { return a = a + b; }
constexpr Point& operator-=(Point& a, Point b) { return a = a - b; }
constexpr Point min(Point a, Point b) { return {a.x.min(b.x), a.y.min(b.y)}; }
constexpr Point max(Point a, Point b) { return {a.x.max(b.x), a.y.max(b.y)}; }
/// On both axes: see `Abs::fits`.
constexpr bool fits(Size room, Size size) { return room.x.fits(size.x) && room.y.fits(size.y); }
inline bool is_finite(Point point) { return point.x.is_finite() && point.y.is_finite(); }
/// The distance from the origin.
inline Abs hypot(Point point) { return Abs::from_raw(std::hypot(point.x.raw(), point.y.raw())); }

/// Takes each axis from `yes` or from `no`.
template <class T> constexpr Axes<T> select(Axes<bool> choice, Axes<T> yes, Axes<T> no) {
  return {choice.x ? yes.x : no.x, choice.y ? yes.y : no.y};
}

/// From the top left corner to the bottom right one.
struct Rect {
  Point min;
  Point max;
  constexpr Size size() const { return max - min; }
};

/// One value for each side of a rectangle.
template <class T> struct Sides {
  T left{};
  T top{};
  T right{};
  T bottom{};

  static constexpr Sides all(const T& value) { return {value, value, value, value}; }
  constexpr T& operator[](Side side) {
    T* const sides[] = {&left, &top, &right, &bottom};
    return *sides[static_cast<int>(side)];
  }
  constexpr const T& operator[](Side side) const { return const_cast<Sides&>(*this)[side]; }
  bool is_uniform() const { return left == top && top == right && right == bottom; }
  /// Left plus right, and top plus bottom.
  Axes<T> sum_by_axis() const { return {left + right, top + bottom}; }
  template <class F> auto map(F convert) const {
    return Sides<decltype(convert(left))>{convert(left), convert(top), convert(right),
                                          convert(bottom)};
  }
  Hash hash() const { return hash_all(left, top, right, bottom); }
  bool operator==(const Sides&) const = default;
};

/// One value for each corner of a rectangle.
template <class T> struct Corners {
  T top_left{};
  T top_right{};
  T bottom_right{};
  T bottom_left{};

  static constexpr Corners all(const T& value) { return {value, value, value, value}; }
  bool is_uniform() const {
    return top_left == top_right && top_right == bottom_right && bottom_right == bottom_left;
  }
  template <class F> auto map(F convert) const {
    return Corners<decltype(convert(top_left))>{convert(top_left), convert(top_right),
                                                convert(bottom_right), convert(bottom_left)};
  }
  Hash hash() const { return hash_all(top_left, top_right, bottom_right, bottom_left); }
  bool operator==(const Corners&) const = default;
};

/// Left and right refer to the width, top and bottom to the height.
inline Sides<Abs> relative_to(const Sides<RelAbs>& sides, Size size) {
  return {sides.left.relative_to(size.x), sides.top.relative_to(size.y),
          sides.right.relative_to(size.x), sides.bottom.relative_to(size.y)};
}

/// An affine map: x' = sx x + kx y + tx, y' = ky x + sy y + ty.
struct QUOIN_API Transform {
  double sx = 1;
  double ky = 0;
  double kx = 0;
  double sy = 1;
  Abs tx;
  Abs ty;

  static constexpr Transform translate(Point by) { return {1, 0, 0, 1, by.x, by.y}; }
  static constexpr Transform scale(double x, double y) { return {x, 0, 0, y, {}, {}}; }
  /// Clockwise on the page, around the origin.
  static Transform rotate(Angle by) { return {by.cos(), by.sin(), -by.sin(), by.cos(), {}, {}}; }
  static Transform skew(Angle x, Angle y) { return {1, y.tan(), x.tan(), 1, {}, {}}; }

  constexpr Point apply(Point point) const {
    return {point.x * sx + point.y * kx + tx, point.x * ky + point.y * sy + ty};
  }
  /// The map that applies `first` and then this.
  constexpr Transform operator*(const Transform& first) const {
    const Point shift = apply({first.tx, first.ty});
    return {sx * first.sx + kx * first.ky,
            ky * first.sx + sy * first.ky,
            sx * first.kx + kx * first.sy,
            ky * first.kx + sy * first.sy,
            shift.x,
            shift.y};
  }
  /// Nothing for a map that collapses the plane.
  std::optional<Transform> inverse() const;
  bool is_identity() const { return *this == Transform(); }
  Hash hash() const { return hash_all(sx, ky, kx, sy, tx, ty); }
  bool operator==(const Transform&) const = default;
};

} // namespace quoin
