// SVG 2, chapter 9, and its notes on the implementation of arcs (B.2).

#include "path_data.h"

#include <quoin/support/ascii.h>

namespace quoin::plugins::svg {
namespace {

class PathReader {
public:
  explicit PathReader(std::string_view data) : scanner_(data) {}

  Contour read() && {
    char command = 0;
    while (!scanner_.at_end() && !contour_.is_cut_short) {
      const char sign = scanner_.peek();
      if (sign > '9') {
        scanner_.eat(command = sign);
      } else if (command == 'M' || command == 'm') {
        command = command == 'M' ? 'L' : 'l';
      } else if (last_ == 'z') {
        command = 0;
      }
      const char kind = ascii_lowercase(command);
      origin_ = kind == command ? current_ : Point();
      contour_.is_cut_short = (last_ == 0 && kind != 'm') || !read_segment(kind);
      last_ = kind;
    }
    return std::move(contour_);
  }

private:
  bool read_numbers(std::size_t count, std::size_t first = 0) {
    for (double& slot : std::span(numbers_).subspan(first, count)) {
      const std::optional<double> number = scanner_.number();
      if (!number) {
        return false;
      }
      slot = *number;
      scanner_.eat(',');
    }
    return true;
  }

  bool read_flag(bool& flag) {
    flag = scanner_.eat('1');
    const bool is_read = flag || scanner_.eat('0');
    scanner_.eat(',');
    return is_read;
  }

  Point pair(std::size_t first) const {
    return origin_ + point(numbers_[first], numbers_[first + 1]);
  }

  /// The first control point of a curve that goes on smoothly from one of these kinds.
  Point mirrored(char full, char shorthand) const {
    return last_ == full || last_ == shorthand ? current_ * 2 - control_ : current_;
  }

  /// A subpath starts only once it gets a segment.
  Path& drawing() {
    if (!std::exchange(is_open_, true)) {
      contour_.path.move_to(start_);
    }
    return contour_.path;
  }

  bool line(Point end) {
    drawing().line_to(current_ = end);
    return true;
  }
  bool cubic(Point first, Point second, Point end) {
    drawing().cubic_to(first, control_ = second, current_ = end);
    return true;
  }
  bool quadratic(Point control, Point end) {
    cubic((current_ + control * 2) / 3, (end + control * 2) / 3, end);
    control_ = control;
    return true;
  }

  bool arc() {
    bool is_large = false;
    bool is_clockwise = false;
    if (!read_numbers(3) || !read_flag(is_large) || !read_flag(is_clockwise) ||
        !read_numbers(2, 3)) {
      return false;
    }
    drawing();
    contour_.arc_to(current_, point(numbers_[0], numbers_[1]), Angle::deg(numbers_[2]), is_large,
                    is_clockwise, pair(3));
    current_ = pair(3);
    return true;
  }

  bool read_segment(char kind) {
    switch (kind) {
    case 'm':
      if (!read_numbers(2)) {
        return false;
      }
      start_ = current_ = pair(0);
      is_open_ = false;
      return true;
    case 'z':
      if (last_ != 'z') {
        drawing().close();
      }
      current_ = start_;
      is_open_ = false;
      return true;
    case 'l': return read_numbers(2) && line(pair(0));
    case 'h': return read_numbers(1) && line({pair(0).x, current_.y});
    case 'v': return read_numbers(1, 1) && line({current_.x, pair(0).y});
    case 'c': return read_numbers(6) && cubic(pair(0), pair(2), pair(4));
    case 's': return read_numbers(4) && cubic(mirrored('c', 's'), pair(0), pair(2));
    case 'q': return read_numbers(4) && quadratic(pair(0), pair(2));
    case 't': return read_numbers(2) && quadratic(mirrored('q', 't'), pair(0));
    case 'a': return arc();
    default: return false;
    }
  }

  Scanner scanner_;
  Contour contour_;
  std::array<double, 6> numbers_{};
  /// The last command, in lower case.
  char last_ = 0;
  bool is_open_ = false;
  /// What this command's coordinates are relative to.
  Point origin_;
  Point start_;
  Point current_;
  Point control_;
};

Angle direction_of(Point way) { return Angle::rad(std::atan2(way.y.raw(), way.x.raw())); }

/// The first of these that has a length.
Point first_way(std::initializer_list<Point> ways) {
  const auto* found =
      std::ranges::find_if(ways, [](Point way) { return !hypot(way).is_nearly_empty(); });
  return found != ways.end() ? *found : Point();
}

/// A vertex with the ways in which the path comes and goes; they are zero where it does not.
struct Corner {
  Point at;
  Point in;
  Point out;

  Vertex vertex() const {
    const double coming = direction_of(first_way({in, out})).raw();
    const double going = direction_of(first_way({out, in})).raw();
    return {at, Angle::rad(coming + std::remainder(going - coming, 2 * std::numbers::pi) / 2)};
  }
};

} // namespace

void Contour::arc_to(Point from, Size radius, Angle tilt, bool is_large, bool is_clockwise,
                     Point to) {
  if (from == to) {
    return;
  }
  if (radius.x.is_zero() || radius.y.is_zero()) {
    path.line_to(to);
    return;
  }
  // In coordinates where the ellipse is the unit circle, and the chord's middle the origin.
  const Point half = Transform::rotate(-tilt).apply((from - to) / 2);
  Axes<double> start{half.x / radius.x.abs(), half.y / radius.y.abs()};
  const double reach = std::hypot(start.x, start.y);
  const double growth = std::max(reach, 1.0);
  start = {start.x / growth, start.y / growth};
  const double side = std::sqrt(std::max(growth * growth / (reach * reach) - 1, 0.0)) *
                      (is_large == is_clockwise ? -1 : 1);
  const Axes<double> center{side * start.y, -side * start.x};
  const double first = std::atan2(start.y - center.y, start.x - center.x);
  double sweep = std::atan2(-start.y - center.y, -start.x - center.x) - first;
  if (is_clockwise != (sweep > 0)) {
    sweep += (is_clockwise ? 2 : -2) * std::numbers::pi;
  }
  if (!std::isfinite(sweep)) {
    path.line_to(to);
    return;
  }
  const Transform to_user =
      Transform::translate((from + to) / 2) * Transform::rotate(tilt) *
      Transform::scale(radius.x.abs().to_pt() * growth, radius.y.abs().to_pt() * growth) *
      Transform::translate(point(center.x, center.y));
  const int count =
      std::max(static_cast<int>(std::ceil(std::fabs(sweep) / (std::numbers::pi / 2) - 1e-6)), 1);
  const double handle = 4 * std::tan(sweep / count / 4) / 3;
  for (int index = 0; index < count; ++index) {
    const Transform begin = to_user * Transform::rotate(Angle::rad(first + sweep * index / count));
    const Transform end = begin * Transform::rotate(Angle::rad(sweep / count));
    const Point reached = index + 1 < count ? joints.emplace_back(end.apply(point(1, 0))) : to;
    path.cubic_to(begin.apply(point(1, handle)), end.apply(point(1, -handle)), reached);
  }
}

Contour parse_path_data(std::string_view data) { return PathReader(data).read(); }

std::vector<Vertex> vertices_of(const Path& path, std::span<const Point> joints) {
  std::vector<Corner> corners;
  std::size_t start = 0;
  path.for_each([&](Path::Verb verb, const Point* points) {
    if (verb == Path::Verb::Move) {
      start = corners.size();
      corners.push_back({points[0]});
      return;
    }
    const bool is_curve = verb == Path::Verb::Cubic;
    const Point from = corners.back().at;
    const Point to = verb == Path::Verb::Close ? corners[start].at : points[is_curve ? 2 : 0];
    const Point first = is_curve ? points[0] : to;
    const Point second = is_curve ? points[1] : from;
    corners.back().out = first_way({first - from, second - from, to - from});
    corners.push_back({to, first_way({to - second, to - first, to - from, corners.back().in})});
    if (verb == Path::Verb::Close) {
      corners.back().out = corners[start].out;
      corners[start].in = corners.back().in;
    }
  });
  std::vector<Vertex> vertices;
  auto joint = joints.begin();
  for (const Corner& corner : corners) {
    if (joint != joints.end() && *joint == corner.at) {
      ++joint;
    } else {
      vertices.push_back(corner.vertex());
    }
  }
  return vertices;
}

PathRuler::PathRuler(const Path& path, bool is_reversed) {
  constexpr int steps_per_curve = 64;
  Point start;
  Point current;
  const auto step_to = [&](Point end) {
    if (end != current) {
      steps_.push_back({std::exchange(current, end), end});
    }
  };
  path.for_each([&](Path::Verb verb, const Point* points) {
    const Point from = current;
    if (verb == Path::Verb::Move) {
      start = current = points[0];
    } else if (verb != Path::Verb::Cubic) {
      step_to(verb == Path::Verb::Close ? start : points[0]);
    }
    for (int index = 1; verb == Path::Verb::Cubic && index <= steps_per_curve; ++index) {
      const double done = static_cast<double>(index) / steps_per_curve;
      const double left = 1 - done;
      step_to(from * (left * left * left) + points[0] * (3 * left * left * done) +
              points[1] * (3 * left * done * done) + points[2] * (done * done * done));
    }
  });
  if (is_reversed) {
    std::ranges::reverse(steps_);
  }
  double distance = 0;
  for (Step& step : steps_) {
    distance += hypot(step.to - step.from).to_pt();
    step = {is_reversed ? step.to : step.from, is_reversed ? step.from : step.to, distance};
  }
}

Vertex PathRuler::at(double distance) const {
  const Step& step =
      *std::ranges::lower_bound(steps_.begin(), steps_.end() - 1, distance, {}, &Step::distance);
  const Point way = step.to - step.from;
  return {step.to - way * ((step.distance - distance) / hypot(way).to_pt()), direction_of(way)};
}

} // namespace quoin::plugins::svg
