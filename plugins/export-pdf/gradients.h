#pragma once

#include "canvas.h"

namespace quoin::plugins::pdf {

/// Where a gradient or tiling goes.
struct PaintArea {
  /// From the box that the paint spans to the canvas's current coordinates.
  Transform from_box;
  Size box;
  /// What is painted, in the canvas's current coordinates.
  Rect bounds;
};

/// `to_stream` is the canvas's. Without `allows_cmyk`, colours are given in RGB.
Ink gradient_ink(File& file, const Gradient& gradient, const PaintArea& area,
                 const Transform& to_stream, bool allows_cmyk);

} // namespace quoin::plugins::pdf
