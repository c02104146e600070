#include <quoin/shape.h>

namespace quoin {
namespace {

/// Widens `[low, high]` by the turning points of one coordinate of a cubic curve.
void include_extremes(const std::array<Abs, 4>& controls, Abs& low, Abs& high) {
  const auto [start, first, second, end] = controls;
  const auto include = [&](double t) {
    if (t > 0 && t < 1) {
      const double s = 1 - t;
      const Abs value = controls[0] * (s * s * s) + controls[1] * (3 * s * s * t) +
                        controls[2] * (3 * s * t * t) + controls[3] * (t * t * t);
      low.lower_to(value);
      high.raise_to(value);
    }
  };
  // The derivative, divided by three, is a t^2 + b t + c.
  const double a = (end - start + 3 * (first - second)).raw();
  const double b = 2 * (start - 2 * first + second).raw();
  const double c = (first - start).raw();
  if (std::fabs(a) < 1e-9) {
    include(-c / b);
  } else if (const double discriminant = b * b - 4 * a * c; discriminant >= 0) {
    include((-b + std::sqrt(discriminant)) / (2 * a));
    include((-b - std::sqrt(discriminant)) / (2 * a));
  }
}

} // namespace

Path Path::rectangle(Size size) {
  Path path;
  path.move_to({});
  path.line_to({size.x, {}});
  path.line_to(size);
  path.line_to({{}, size.y});
  path.close();
  return path;
}

Path Path::ellipse(Size size) {
  constexpr double handle_share = 0.551784;
  const Point center = size / 2;
  const Point handle = center * handle_share;
  const auto at = [center](Abs x, Abs y) { return center + Point{x, y}; };
  Path path;
  path.move_to(at(-center.x, {}));
  path.cubic_to(at(-center.x, -handle.y), at(-handle.x, -center.y), at({}, -center.y));
  path.cubic_to(at(handle.x, -center.y), at(center.x, -handle.y), at(center.x, {}));
  path.cubic_to(at(center.x, handle.y), at(handle.x, center.y), at({}, center.y));
  path.cubic_to(at(-handle.x, center.y), at(-center.x, handle.y), at(-center.x, {}));
  return path;
}

void Path::append(const Path& more) {
  verbs_.insert(verbs_.end(), more.verbs_.begin(), more.verbs_.end());
  points_.insert(points_.end(), more.points_.begin(), more.points_.end());
}

void Path::transform(const Transform& by) {
  for (Point& point : points_) {
    point = by.apply(point);
  }
}

Rect Path::bounds() const {
  if (points_.empty()) {
    return {};
  }
  Point cursor = verbs_.front() == Verb::Move ? points_.front() : Point();
  Rect box{cursor, cursor};
  for_each([&](Verb verb, const Point* points) {
    if (verb == Verb::Close) {
      return;
    }
    if (verb == Verb::Cubic) {
      for (const Axis axis : {Axis::X, Axis::Y}) {
        include_extremes({cursor[axis], points[0][axis], points[1][axis], points[2][axis]},
                         box.min[axis], box.max[axis]);
      }
    }
    cursor = points[verb == Verb::Cubic ? 2 : 0];
    box = {min(box.min, cursor), max(box.max, cursor)};
  });
  return box;
}

Path Shape::to_path() const {
  if (const auto* line = std::get_if<Line>(&geometry)) {
    Path path;
    path.move_to({});
    path.line_to(line->end);
    return path;
  }
  if (const auto* rectangle = std::get_if<Rectangle>(&geometry)) {
    return Path::rectangle(rectangle->size);
  }
  return std::get<Path>(geometry);
}

Size Shape::bounding_size() const {
  if (const auto* line = std::get_if<Line>(&geometry)) {
    return line->end;
  }
  if (const auto* rectangle = std::get_if<Rectangle>(&geometry)) {
    return rectangle->size;
  }
  return std::get<Path>(geometry).bounds().size();
}

} // namespace quoin
