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

using Stops = std::vector<Gradient::Stop>;

/// The function from 0 to 1 that blends the stops in straight lines.
Object ramp_function(File& file, const Stops& stops, int channels);
/// The same stops, each as light a grey as it is opaque.
Stops alphas_of(Stops stops);
/// The graphics state that paints through a grey shading, within `bounds`.
Object opacity_mask(File& file, Object shading, const Transform& to_current, const Rect& bounds);

struct GradientOptions {
  /// Without it, colours are given in RGB.
  bool allows_cmyk = true;
  /// Whether further stops follow the blend in any space, and not only in those with a hue.
  bool follows_space = true;
  /// The way that a conic gradient runs.
  bool is_clockwise = true;
};

/// `to_stream` is the canvas's.
Ink gradient_ink(File& file, const Gradient& gradient, const PaintArea& area,
                 const Transform& to_stream, GradientOptions options);

} // namespace quoin::plugins::pdf
