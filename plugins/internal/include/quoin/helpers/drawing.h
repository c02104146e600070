#pragma once

#include <quoin/document.h>

/// Geometry that exporters share, so that they all draw the same picture.
namespace quoin {

/// A page with its bleed, in the coordinates of its frame.
inline Rect sheet_of(const Page& page) {
  return {{-page.bleed.left, -page.bleed.top},
          page.frame.size() + Size{page.bleed.right, page.bleed.bottom}};
}

/// The box that a gradient or tiling spans.
struct PaintBox {
  /// From the box's coordinates to those of the item that is painted.
  Transform to_item;
  Size size;
};

/// The smallest box around all that a stroke along `path` covers, its dashes aside.
Rect stroke_bounds(const Path& path, const FixedStroke& stroke);

/// Which of a shape's two paints is meant.
enum class ShapePart : std::uint8_t { Fill, Stroke };
/// The box that a shape's own gradient or tiling spans.
Rect box_of(const Shape& shape, ShapePart part, const Library& library);

/// Where something lies within its innermost hard frame.
struct Placement {
  Transform to_container;
  Size container_size;

  Placement moved(const Transform& by) const { return {to_container * by, container_size}; }
  /// The placement of the items of `frame`, which lies here.
  Placement entering(const Frame& frame) const {
    return frame.is_hard() ? Placement{{}, frame.size()} : *this;
  }
  /// For an item that lies here and whose own box is `own`. Neither side of the result is zero,
  /// and it starts where a tiling's first tile does.
  PaintBox paint_box(const Paint& paint, Rect own, bool on_text) const;
  /// Likewise for a shape, which has a `text_box` if it is the outline of text.
  PaintBox paint_box(const Shape& shape, ShapePart part, const std::optional<Rect>& text_box,
                     const Library& library) const {
    return paint_box(part == ShapePart::Fill ? *shape.fill : shape.stroke->paint,
                     text_box ? *text_box : box_of(shape, part, library), text_box.has_value());
  }
};

/// The gradient that looks as the main file's edition draws this one, given that conic ones are
/// painted anticlockwise.
Gradient as_painted(const Gradient& gradient, const Library& library);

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
