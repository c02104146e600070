#pragma once

#include <quoin/frame.h>

/// Geometry that exporters share, so that they all draw the same picture.
namespace quoin {

/// The box that a gradient or tiling spans.
struct PaintBox {
  /// From the box's coordinates to those of the item that is painted.
  Transform to_item;
  Size size;
};

/// Where something lies within its innermost hard frame.
struct Placement {
  Transform to_container;
  Size container_size;

  Placement moved(const Transform& by) const { return {to_container * by, container_size}; }
  /// The placement of the items of `frame`, which lies here.
  Placement entering(const Frame& frame) const {
    return frame.is_hard() ? Placement{{}, frame.size()} : *this;
  }
  /// For an item that lies here and whose own box is `own`. Neither side of the result is zero.
  PaintBox paint_box(const Paint& paint, Rect own, bool on_text) const;
};

/// A gradient in the unit square, as formats need it that blend in sRGB.
struct FlatGradient {
  struct Stop {
    double offset = 0;
    /// In sRGB.
    Color color;
  };

  FlatGradient(const Gradient& gradient, Size box);

  /// Close enough together to follow the gradient's own colour space.
  std::vector<Stop> stops;
  /// For a linear one.
  Axes<double> start;
  Axes<double> end;

  /// For a conic one: the unit vector from its centre towards `offset`. Offsets grow anticlockwise
  /// from the left, by equal angles in the box.
  Axes<double> bearing(double offset) const;

private:
  double start_angle_;
  double aspect_ratio_;
};

/// Calls `visit` with each glyph and its origin, from the run's own.
void for_each_glyph(const TextRun& run, Callback<void(const Glyph&, Point)> visit);
/// The run's glyphs as one shape with its fill and stroke, the coloured ones aside.
Shape shape_of(const TextRun& run);
/// The box that a run's own gradient spans.
Rect box_of(const TextRun& run);
/// The run's coloured glyphs, from its origin.
Frame pictures_of(Engine& engine, const TextRun& run);

} // namespace quoin
