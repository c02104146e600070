#include "winding.h"

#include <ranges>

namespace quoin::plugins::pdf {
namespace {

struct Segment {
  Point start;
  /// Only a curve has them.
  std::optional<std::pair<Point, Point>> controls;
  Point end;
};

using Contour = std::vector<Segment>;

std::vector<Contour> contours_of(const Path& outline) {
  std::vector<Contour> contours;
  Point pen;
  outline.for_each([&](Path::Verb verb, const Point* points) {
    if (verb == Path::Verb::Move || contours.empty()) {
      contours.emplace_back();
    }
    if (verb == Path::Verb::Line) {
      contours.back().push_back({pen, std::nullopt, points[0]});
    } else if (verb == Path::Verb::Cubic) {
      contours.back().push_back({pen, std::pair(points[0], points[1]), points[2]});
    }
    if (verb != Path::Verb::Close) {
      pen = points[verb == Path::Verb::Cubic ? 2 : 0];
    }
  });
  std::erase_if(contours, [](const Contour& contour) { return contour.empty(); });
  return contours;
}

/// Twice the area of the control polygon; positive if that runs clockwise on the page.
double signed_area(const Contour& contour) {
  const auto cross = [](Point from, Point to) {
    return from.x.to_pt() * to.y.to_pt() - to.x.to_pt() * from.y.to_pt();
  };
  double area = cross(contour.back().end, contour.front().start);
  for (const auto& [start, controls, end] : contour) {
    const auto [first, second] = controls.value_or(std::pair(start, end));
    area += cross(start, first) + cross(first, second) + cross(second, end);
  }
  return area;
}

} // namespace

Path wound_anticlockwise(const Path& outline) {
  const std::vector<Contour> contours = contours_of(outline);
  double area = 0;
  for (const Contour& contour : contours) {
    area += signed_area(contour);
  }
  if (area <= 0) {
    return outline;
  }
  Path reversed;
  for (const Contour& contour : contours) {
    reversed.move_to(contour.back().end);
    for (const Segment& segment : contour | std::views::reverse) {
      if (segment.controls) {
        reversed.cubic_to(segment.controls->second, segment.controls->first, segment.start);
      } else {
        reversed.line_to(segment.start);
      }
    }
    reversed.close();
  }
  return reversed;
}

} // namespace quoin::plugins::pdf
