#pragma once

#include "scanner.h"

#include <quoin/shape.h>

namespace quoin::plugins::svg {

/// The path of a shape.
struct Contour {
  /// Requires a current point.
  void arc_to(Point from, Size radius, Angle tilt, bool is_large, bool is_clockwise, Point to);

  Path path;
  /// An arc takes several curves. These are the ends of those that are no vertex, in order.
  std::vector<Point> joints;
  /// Whether the data went on with something that cannot be read.
  bool is_cut_short = false;
};

/// Reads the `d` of a path, up to its first error.
Contour parse_path_data(std::string_view data);

/// Where a marker goes.
struct Vertex {
  Point at;
  /// Half way between the directions in which the path comes and goes.
  Angle direction;
};
std::vector<Vertex> vertices_of(const Path& path, std::span<const Point> joints);

/// Finds the places at given distances along a path.
class PathRuler {
public:
  PathRuler(const Path& path, bool is_reversed);

  double length() const { return steps_.empty() ? 0 : steps_.back().distance; }
  std::size_t step_count() const { return steps_.size(); }
  /// Requires a length. A distance outside it goes on in a straight line.
  Vertex at(double distance) const;

private:
  struct Step {
    Point from;
    Point to;
    /// From the start of the path to the end of the step.
    double distance = 0;
  };

  std::vector<Step> steps_;
};

} // namespace quoin::plugins::svg
