// A path is flattened into straight steps. The bounds take in the corners of each step's band, and
// the joins and caps at the path's own points.
#include <quoin/helpers/drawing.h>

namespace quoin {
namespace {

class StrokeMeasurer {
public:
  explicit StrokeMeasurer(const FixedStroke& stroke)
      : stroke_(stroke), half_(stroke.thickness / 2) {}

  void move_to(Point point) {
    add_caps();
    start_ = pen_ = point;
  }

  /// `is_corner` tells whether the step starts at one of the path's own points.
  void step_to(Point point, bool is_corner) {
    if (hypot(point - pen_).is_nearly_empty()) {
      return;
    }
    const Point way = (point - pen_) * (half_ / hypot(point - pen_));
    if (last_way_ && is_corner) {
      add_join(*last_way_, way);
    }
    add_across(pen_, way);
    add_across(point, way);
    first_way_ = last_way_ ? first_way_ : way;
    last_way_ = way;
    pen_ = point;
  }

  void curve_to(Point first, Point second, Point end) {
    constexpr int steps = 64;
    const Point start = pen_;
    for (int step = 1; step <= steps; ++step) {
      const double t = static_cast<double>(step) / steps;
      const double s = 1 - t;
      step_to(start * (s * s * s) + first * (3 * s * s * t) + second * (3 * s * t * t) +
                  end * (t * t * t),
              step == 1);
    }
  }

  void close() {
    step_to(start_, true);
    if (const std::optional<Point> way = std::exchange(last_way_, std::nullopt)) {
      add_join(*way, first_way_);
    }
  }

  Rect finish() && {
    add_caps();
    return bounds_.value_or(Rect{pen_, pen_});
  }

private:
  void add(Point point) {
    bounds_ =
        bounds_ ? Rect{min(bounds_->min, point), max(bounds_->max, point)} : Rect{point, point};
  }

  void add_across(Point center, Point way) {
    add(center + Point{-way.y, way.x});
    add(center + Point{way.y, -way.x});
  }

  void add_disc(Point center) {
    add(center - Point{half_, half_});
    add(center + Point{half_, half_});
  }

  void add_join(Point arriving, Point leaving) {
    const double cosine =
        (arriving.x / half_) * (leaving.x / half_) + (arriving.y / half_) * (leaving.y / half_);
    const double miter = std::sqrt(2 / (1 + cosine));
    if (stroke_.join == LineJoin::Round) {
      add_disc(pen_);
    } else if (const Point outwards = arriving - leaving; stroke_.join == LineJoin::Miter &&
                                                          miter <= stroke_.miter_limit &&
                                                          !hypot(outwards).is_nearly_empty()) {
      add(pen_ + outwards * (half_ * miter / hypot(outwards)));
    }
  }

  void add_caps() {
    const std::optional<Point> way = std::exchange(last_way_, std::nullopt);
    if (way && stroke_.cap == LineCap::Round) {
      add_disc(start_);
      add_disc(pen_);
    } else if (way && stroke_.cap == LineCap::Square) {
      add_across(start_ - first_way_, first_way_);
      add_across(pen_ + *way, *way);
    }
  }

  const FixedStroke& stroke_;
  Abs half_;
  Point start_;
  Point pen_;
  /// The directions of the open part's first and last step, half as long as the stroke is thick.
  Point first_way_;
  std::optional<Point> last_way_;
  std::optional<Rect> bounds_;
};

} // namespace

Rect stroke_bounds(const Path& path, const FixedStroke& stroke) {
  StrokeMeasurer measurer(stroke);
  path.for_each([&](Path::Verb verb, const Point* points) {
    switch (verb) {
    case Path::Verb::Move: measurer.move_to(points[0]); break;
    case Path::Verb::Line: measurer.step_to(points[0], true); break;
    case Path::Verb::Cubic: measurer.curve_to(points[0], points[1], points[2]); break;
    case Path::Verb::Close: measurer.close(); break;
    }
  });
  return std::move(measurer).finish();
}

} // namespace quoin
