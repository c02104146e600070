// The figures that run through a list of points: line, polygon and path.

#include "declarations.h"
#include "figure.h"

#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

using figure::Coordinates;

/// A point of a path, alone or with one or two control points relative to it.
struct PathVertex {
  std::vector<Coordinates> points;

  static void describe(Expected& expected) { Cast<Array>::describe(expected); }
  static bool accepts(const Value& value) { return value.is(Kind::Array); }
  static PathVertex from_value(const Value& value) {
    const Array items = value.as<Array>();
    if (items.size() < 2 || items.size() > 3) {
      throw Error(concat(
          "expected a point, or a point with one or two control points, found an array of length ",
          items.size()));
    }
    if (items.size() == 2 && Cast<Rel>::accepts(items[0])) {
      return {{cast<Coordinates>(value)}};
    }
    return {cast<std::vector<Coordinates>>(value)};
  }
  Value to_value() const {
    return points.size() == 1 ? quoin::to_value(points.front()) : quoin::to_value(points);
  }
};

namespace line {
constexpr Name element{"line"};
constexpr Field<Coordinates> start{element, "start"};
constexpr Field<std::optional<Coordinates>> end{element, "end"};
constexpr Field<Rel> length{element, "length"};
constexpr Field<Angle> angle{element, "angle"};
constexpr Field<Stroke> stroke{element, "stroke"};
} // namespace line

namespace outline {
constexpr Name path{"path"};
constexpr Field<bool> closed{path, "closed"};
constexpr Field<Array> vertices{path, "vertices"};
} // namespace outline

Frame layout_line(Engine& /*engine*/, const Content& element, Locator /*locator*/,
                  const StyleChain& styles, Region region) {
  const Point start = figure::resolve(element.get(line::start, styles), styles, region.size);
  Point delta;
  if (const std::optional<Coordinates> end = element.get(line::end, styles)) {
    delta = figure::resolve(*end, styles, region.size) - start;
  } else {
    const Rel length = element.get(line::length, styles);
    const Angle angle = element.get(line::angle, styles);
    delta = figure::resolve({length * angle.cos(), length * angle.sin()}, styles, region.size);
  }
  Frame frame = figure::frame_of(element, max(max(start, start + delta), Point()));
  frame.push(start, ShapeItem{{.geometry = Shape::Line{delta},
                               .stroke = element.get(line::stroke, styles).fixed(styles)},
                              element.span()});
  return frame;
}

Frame layout_polygon(Engine& /*engine*/, const Content& element, Locator /*locator*/,
                     const StyleChain& styles, Region region) {
  Path path;
  Point extent;
  for (const Value& vertex : element.get(outline::vertices)) {
    const Point point = figure::resolve(cast<Coordinates>(vertex), styles, region.size);
    extent = max(extent, point);
    path.empty() ? path.move_to(point) : path.line_to(point);
  }
  if (!path.empty()) {
    path.close();
  }
  Frame frame = figure::draw(element, styles, std::move(path), extent);
  if (!switches::paints_span_only_containers.is_on(styles)) {
    frame.make_hard();
  }
  return frame;
}

Frame layout_path(Engine& /*engine*/, const Content& element, Locator /*locator*/,
                  const StyleChain& styles, Region region) {
  struct Knot {
    Point point;
    Point arriving;
    Point leaving;
  };
  std::vector<Knot> knots;
  for (const Value& vertex : element.get(outline::vertices)) {
    std::vector<Coordinates> given = cast<PathVertex>(vertex).points;
    const bool is_mirrored = given.size() < 3;
    given.resize(3);
    const Point arriving = figure::resolve(given[1], styles, region.size);
    knots.push_back({figure::resolve(given[0], styles, region.size), arriving,
                     is_mirrored ? -arriving : figure::resolve(given[2], styles, region.size)});
  }
  if (knots.empty()) {
    return Frame::soft({});
  }
  const bool is_closed = element.get(outline::closed, styles);
  Path path;
  path.move_to(knots.front().point);
  for (std::size_t index = 1; index < knots.size() + (is_closed ? 1 : 0); ++index) {
    const Knot& from = knots[index - 1];
    const Knot& to = knots[index % knots.size()];
    path.cubic_to(from.point + from.leaving, to.point + to.arriving, to.point);
  }
  if (is_closed) {
    path.close();
  }
  const Point extent = knots.size() > 1 || is_closed ? path.bounds().max : Point();
  return figure::draw(element, styles, std::move(path), extent);
}

/// It stands on a side, and is moved to touch the top and left edges.
Content regular_polygon(Call& call, const Given<std::optional<Paint>>& fill,
                        const Given<Smart<std::optional<Stroke>>>& stroke, Given<Length> size,
                        Given<Natural> given_count) {
  const std::int64_t count = given_count.value_or(3);
  Array vertices = Array::with_capacity(static_cast<std::size_t>(count) + 1);
  const auto corner = [count](std::int64_t index) {
    const Angle angle = Angle::rad(
        std::numbers::pi * (0.5 + static_cast<double>(2 * index - 1) / static_cast<double>(count)));
    return Axes<double>{angle.cos(), angle.sin()};
  };
  Axes<double> least;
  for (std::int64_t index = 0; index < count; ++index) {
    least = {std::min(least.x, corner(index).x), std::min(least.y, corner(index).y)};
  }
  const Length radius = size.value_or(Em(1)) / 2;
  for (std::int64_t index = 0; index <= count; ++index) {
    vertices.push(to_value(
        Coordinates{radius * (corner(index).x - least.x), radius * (corner(index).y - least.y)}));
  }
  Content polygon = Content(figure::polygon, call.span()).with(outline::vertices, vertices);
  if (fill) {
    polygon.set(figure::fill, *fill);
  }
  if (stroke) {
    polygon.set(figure::stroke, *stroke);
  }
  return polygon;
}

} // namespace

void declare_outlines(Registry& registry) {
  registry.element(line::element, "A straight line.")
      .settable(line::start, {}, "Where it starts.")
      .settable(line::end, std::nullopt, "Where it ends.")
      .settable(line::length, Abs::pt(30), "How long it is, if it has no `end`.")
      .settable(line::angle, Angle(), "Where it heads, if it has no `end`.")
      .settable(line::stroke, {}, "How to stroke it.")
      .folding(line::stroke)
      .show(targets::paged, figure::show<layout_line>);
  figure::declare_paints(registry.element(figure::polygon, "A closed figure with straight sides."))
      .variadic<Coordinates>(outline::vertices, "The corners.")
      .function({"regular(fill:, stroke:, size: 1em, vertices: 3)",
                 "A polygon with equal sides and angles, inside a circle of the diameter `size`.",
                 regular_polygon})
      .show(targets::paged, figure::show<layout_polygon>);
  // Documents reach it through the type `path`.
  figure::declare_paints(registry.unnamed_element(outline::path))
      .settable(outline::closed, false, "Whether it curves back to its start.")
      .variadic<PathVertex>(outline::vertices, "The points, each with up to two control points.")
      .show(targets::paged, figure::show<layout_path>);
}

} // namespace quoin::plugins
