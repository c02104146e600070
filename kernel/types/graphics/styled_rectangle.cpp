// A rectangle's border has three tracks: its outer edge, its middle and its inner edge. At each
// corner a track bends through a quarter circle, which may have no radius. The border is cut into
// runs at the corners where the stroke changes. A run of even thickness is stroked along the
// middle; any other is filled between the two edges.

#include <quoin/support/rectangles.h>
#include <quoin/support/switches.h>

#include <algorithm>

namespace quoin {
namespace {

using SideStroke = std::optional<FixedStroke>;

/// The way of one track around one corner, clockwise.
struct Bend {
  Point center;
  Abs radius;
  Point entry;
  /// Where two runs meet.
  Point seam;
  Point exit;
};

struct BorderCorner {
  const SideStroke* incoming = nullptr;
  const SideStroke* outgoing = nullptr;
  Bend outer;
  Bend middle;
  Bend inner;
  /// Whether a run goes on through this corner.
  bool is_continuous = false;
  /// Whether stroking the middle would give the wrong outline.
  bool needs_filling = false;
  /// Whether a run that ends here, beside a side without a stroke, has room for its cap.
  bool takes_cap = false;
};

/// Clockwise from the top left.
using BorderCorners = std::array<BorderCorner, 4>;

/// Draws lines and circular arcs of at most a quarter turn.
class Pen {
public:
  void go_to(Point point) { path_.empty() ? path_.move_to(point) : path_.line_to(point); }

  void arc(Point from, Point center, Point to) {
    go_to(from);
    const Point a = from - center;
    const Point b = to - center;
    const double cross = a.x.raw() * b.y.raw() - a.y.raw() * b.x.raw();
    if (std::fabs(cross) < 1e-9) {
      return;
    }
    const double dot = a.x.raw() * b.x.raw() + a.y.raw() * b.y.raw();
    const double handle = 4.0 / 3 * std::tan(std::atan2(cross, dot) / 4);
    path_.cubic_to(from + Point{-a.y, a.x} * handle, to + Point{b.y, -b.x} * handle, to);
  }

  void round(const Bend& bend) { arc(bend.entry, bend.center, bend.exit); }
  void round_back(const Bend& bend) { arc(bend.exit, bend.center, bend.entry); }

  /// Crosses the border's end, bulging to the left of the way.
  void cap(Point from, Point to, const FixedStroke& stroke) {
    const Point across = to - from;
    const Point outwards = Point{across.y, -across.x} * (stroke.thickness / 2 / hypot(across));
    const Point center = (from + to) / 2;
    if (stroke.cap == LineCap::Square) {
      go_to(from + outwards);
      go_to(to + outwards);
    } else if (stroke.cap == LineCap::Round) {
      arc(from, center, center + outwards);
      arc(center + outwards, center, to);
    }
  }

  Path open_path() && { return std::move(path_); }
  Path closed_path() && {
    path_.close();
    return std::move(path_);
  }

private:
  Path path_;
};

Abs half_thickness(const SideStroke& stroke) { return stroke ? stroke->thickness / 2 : Abs(); }

/// `is_exact` stands for the switch `exact_borders`, here and below.
bool continues(const SideStroke& a, const SideStroke& b, bool is_exact) {
  if (!a || !b) {
    return !a && !b;
  }
  if (is_exact && !a->dashes.empty() && (a->cap != b->cap || a->thickness != b->thickness)) {
    return false;
  }
  return a->paint == b->paint && a->dashes == b->dashes && a->dash_phase == b->dash_phase;
}

Point towards(Point from, Point target, Abs distance) {
  return from + (target - from) * (distance / hypot(target - from));
}

/// Where the ray from `from` through `target` leaves the bend's circle.
Point leave_circle(Point from, Point target, const Bend& bend) {
  const Point way = target - from;
  const Point offset = from - bend.center;
  const auto dot = [](Point p, Point q) { return p.x.raw() * q.x.raw() + p.y.raw() * q.y.raw(); };
  const double a = dot(way, way);
  const double b = dot(way, offset);
  const double c = dot(offset, offset) - bend.radius.raw() * bend.radius.raw();
  return from + way * ((std::sqrt(std::max(b * b - a * c, 0.0)) - b) / a);
}

/// A bend of the top left corner, whose tangents meet at `tip`.
Bend bend_at(Point tip, Abs radius) {
  return {tip + Point{radius, radius}, radius, tip + Point{{}, radius}, tip,
          tip + Point{radius, {}}};
}

/// A corner as if it were the top left one.
BorderCorner make_corner(const SideStroke& incoming, const SideStroke& outgoing, Abs radius,
                         bool is_exact) {
  Point half{half_thickness(incoming), half_thickness(outgoing)};
  const bool ends_in_bend =
      is_exact && incoming.has_value() != outgoing.has_value() && radius > 2 * half.x.max(half.y);
  if (ends_in_bend) {
    half = {half.x.max(half.y), half.x.max(half.y)};
  }
  BorderCorner corner{&incoming, &outgoing};
  corner.outer = bend_at(-half, radius.max({}));
  corner.middle = bend_at({}, (radius - half.x.min(half.y)).max({}));
  corner.inner = bend_at(half, (radius - 2 * half.x.max(half.y)).max({}));
  if (radius > Abs()) {
    corner.outer.seam = leave_circle(corner.inner.center, -half, corner.outer);
  }
  if (corner.middle.radius > Abs()) {
    corner.middle.seam = towards(corner.outer.center, -half, corner.middle.radius);
  }
  corner.inner.seam = towards(corner.inner.center, -half, corner.inner.radius);
  corner.is_continuous = continues(incoming, outgoing, is_exact);
  corner.needs_filling = incoming.has_value() != outgoing.has_value() ||
                         half_thickness(incoming) != half_thickness(outgoing) ||
                         corner.middle.radius < half.x;
  corner.takes_cap = ends_in_bend || ((!incoming || !outgoing) && radius.is_zero());
  return corner;
}

BorderCorners make_corners(const StyledRectangle& rectangle, bool is_exact) {
  const auto& [given_size, radius, fill, stroke] = rectangle;
  const Size size = is_exact ? given_size.map([](Abs side) { return side.abs(); }) : given_size;
  const Sides<Abs> half = stroke.map(half_thickness);
  const Abs largest =
      size.x.abs().min(size.y.abs()) / 2 + half.left.min(half.top).min(half.right).min(half.bottom);
  const std::array radii{radius.top_left, radius.top_right, radius.bottom_right,
                         radius.bottom_left};
  const std::array<Transform, 4> placements{Transform(), Transform{0, 1, -1, 0, size.x, {}},
                                            Transform{-1, 0, 0, -1, size.x, size.y},
                                            Transform{0, -1, 1, 0, {}, size.y}};
  BorderCorners corners;
  for (std::size_t index = 0; index < 4; ++index) {
    BorderCorner& corner = corners[index];
    corner =
        make_corner(stroke[static_cast<Side>(index)], stroke[static_cast<Side>((index + 1) % 4)],
                    radii[index].relative_to(2 * largest).min(largest), is_exact);
    for (Bend* bend : {&corner.outer, &corner.middle, &corner.inner}) {
      for (Point* point : {&bend->center, &bend->entry, &bend->seam, &bend->exit}) {
        *point = placements[index].apply(*point);
      }
    }
  }
  return corners;
}

Path trace(const BorderCorners& corners, Bend BorderCorner::* track) {
  Pen pen;
  for (const BorderCorner& corner : corners) {
    pen.round(corner.*track);
  }
  return std::move(pen).closed_path();
}

/// A stretch of border from one corner over `sides` sides.
struct Run {
  const BorderCorners& corners;
  std::size_t start;
  std::size_t sides;

  const BorderCorner& operator[](std::size_t step) const { return corners[(start + step) % 4]; }
  const FixedStroke& stroke() const { return **corners[start].outgoing; }

  bool is_filled() const {
    bool uneven = false;
    for (std::size_t step = 0; step <= sides; ++step) {
      uneven = uneven || (*this)[step].needs_filling;
    }
    return uneven && stroke().dashes.empty();
  }

  /// Follows a track clockwise from seam to seam, or all the way round.
  void follow(Pen& pen, Bend BorderCorner::* track) const {
    const Bend& first = (*this)[0].*track;
    const Bend& last = (*this)[sides].*track;
    pen.arc(sides == 4 ? first.exit : first.seam, first.center, first.exit);
    for (std::size_t step = 1; step < sides; ++step) {
      pen.round((*this)[step].*track);
    }
    pen.arc(last.entry, last.center, sides == 4 ? last.exit : last.seam);
  }

  Path outline() const {
    const BorderCorner& first = (*this)[0];
    const BorderCorner& last = (*this)[sides];
    Pen pen;
    follow(pen, &BorderCorner::outer);
    if (sides < 4 && last.takes_cap) {
      pen.cap(last.outer.seam, last.inner.seam, **last.incoming);
    }
    pen.arc(sides == 4 ? last.inner.exit : last.inner.seam, last.inner.center, last.inner.entry);
    for (std::size_t step = sides - 1; step > 0; --step) {
      pen.round_back((*this)[step].inner);
    }
    pen.arc(first.inner.exit, first.inner.center, sides == 4 ? first.inner.exit : first.inner.seam);
    if (sides < 4 && first.takes_cap) {
      pen.cap(first.inner.seam, first.outer.seam, stroke());
    }
    return std::move(pen).closed_path();
  }

  Shape shape() const {
    if (is_filled()) {
      return {.geometry = outline(), .fill = stroke().paint};
    }
    Pen pen;
    follow(pen, &BorderCorner::middle);
    return {.geometry = std::move(pen).open_path(), .stroke = stroke()};
  }
};

std::vector<Run> split_into_runs(const BorderCorners& corners) {
  std::vector<Run> runs;
  for (std::size_t start = 0; start < 4; ++start) {
    if (!corners[start].is_continuous && corners[start].outgoing->has_value()) {
      Run run{corners, start, 1};
      while (run[run.sides].is_continuous) {
        ++run.sides;
      }
      runs.push_back(run);
    }
  }
  if (runs.empty() && corners[0].outgoing->has_value()) {
    runs.push_back({corners, 0, 4});
  }
  return runs;
}

/// From the corners that `make_corners` gives to where they belong.
Transform mirroring(Size size, bool is_exact) {
  return Transform::scale(is_exact && size.x < Abs() ? -1 : 1, is_exact && size.y < Abs() ? -1 : 1);
}

std::vector<Shape> draw(const StyledRectangle& rectangle, bool is_exact) {
  const auto& [size, radius, fill, stroke] = rectangle;
  std::vector<Shape> result;
  if (stroke.is_uniform() && radius == Corners<RelAbs>()) {
    result.push_back({.geometry = Shape::Rectangle{size}, .fill = fill, .stroke = stroke.top});
    return result;
  }
  const BorderCorners corners = make_corners(rectangle, is_exact);
  if (fill) {
    result.push_back({.geometry = trace(corners, &BorderCorner::middle), .fill = fill});
  }
  const std::vector<Run> runs = split_into_runs(corners);
  for (const bool filled : {false, true}) {
    for (const Run& run : runs) {
      if (run.is_filled() == filled) {
        result.push_back(run.shape());
      }
    }
  }
  for (Shape& shape : result) {
    std::get<Path>(shape.geometry).transform(mirroring(size, is_exact));
  }
  return result;
}

Path inner_edge(const StyledRectangle& rectangle, bool is_exact) {
  Path path = trace(make_corners(rectangle, is_exact), &BorderCorner::inner);
  path.transform(mirroring(rectangle.size, is_exact));
  return path;
}

} // namespace

std::vector<Shape> StyledRectangle::shapes() const { return draw(*this, false); }
Path StyledRectangle::clip_path() const { return inner_edge(*this, false); }

std::vector<Shape> shapes_of(const StyledRectangle& rectangle, const Library& library) {
  return draw(rectangle, switches::exact_borders.is_on(library));
}

Path clip_path_of(const StyledRectangle& rectangle, const Library& library) {
  return inner_edge(rectangle, switches::exact_borders.is_on(library));
}

} // namespace quoin
