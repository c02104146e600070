#pragma once

#include <quoin/stroke.h>

namespace quoin {

/// Straight and cubic Bézier segments.
class QUOIN_API Path {
public:
  /// Move and Line take one of `points`, Cubic three, Close none.
  enum class Verb : std::uint8_t { Move, Line, Cubic, Close };

  /// From the origin to `size`.
  static Path rectangle(Size size);
  /// The ellipse that fills a box of this size.
  static Path ellipse(Size size);

  /// Starts a part of the path. The other segments go on from the end of the last one.
  void move_to(Point end) { add(Verb::Move, {end}); }
  void line_to(Point end) { add(Verb::Line, {end}); }
  void cubic_to(Point first, Point second, Point end) { add(Verb::Cubic, {first, second, end}); }
  void close() { add(Verb::Close, {}); }
  void append(const Path& more);
  void transform(const Transform& by);

  bool empty() const { return verbs_.empty(); }
  /// Calls `visit(verb, points)` for each segment, with a pointer to that segment's points.
  template <class F> void for_each(F visit) const {
    const Point* next = points_.data();
    for (const Verb verb : verbs_) {
      visit(verb, next);
      next += verb == Verb::Cubic ? 3 : verb == Verb::Close ? 0 : 1;
    }
  }
  /// The smallest box around the curve itself, which may leave out control points.
  Rect bounds() const;
  Hash hash() const { return hash_all(verbs_, points_); }

private:
  void add(Verb verb, std::initializer_list<Point> points) {
    verbs_.push_back(verb);
    points_.insert(points_.end(), points);
  }

  std::vector<Verb> verbs_;
  std::vector<Point> points_;
};

enum class FillRule : std::uint8_t { NonZero, EvenOdd };
constexpr auto choices(FillRule /*rule*/) { return std::array{"non-zero", "even-odd"}; }

/// A filled or stroked figure.
struct QUOIN_API Shape {
  /// From the shape's position to `end`.
  struct Line {
    Point end;
    Hash hash() const { return end.hash(); }
  };
  /// With its top left corner at the shape's position.
  struct Rectangle {
    Size size;
    Hash hash() const { return size.hash(); }
  };

  std::variant<Line, Rectangle, Path> geometry;
  std::optional<Paint> fill;
  FillRule fill_rule = FillRule::NonZero;
  std::optional<FixedStroke> stroke;

  /// Its geometry alone.
  Path to_path() const;
  /// The size of the box that a gradient on this shape spans.
  Size bounding_size() const;
  Hash hash() const { return hash_all(geometry, fill, fill_rule, stroke); }
};

/// A rectangle that may have round corners and a different stroke on each side.
struct QUOIN_API StyledRectangle {
  Size size;
  /// A ratio is relative to the shorter side.
  Corners<RelAbs> radius;
  std::optional<Paint> fill;
  Sides<std::optional<FixedStroke>> stroke;

  /// The shapes that draw it, bottom first, all at its top left corner.
  std::vector<Shape> shapes() const;
  /// The inner edge of its stroke, for clipping.
  Path clip_path() const;
};

} // namespace quoin
