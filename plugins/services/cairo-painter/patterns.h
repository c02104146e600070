#pragma once

#include "handles.h"

#include <quoin/helpers/drawing.h>

namespace quoin::plugins {

/// A pattern whose own space is the unit square of `box`.
PatternHandle gradient_pattern(const Gradient& gradient, Size box);
/// A surface of the image's pixels, made at the wanted size if it is a vector image.
SurfaceHandle image_surface(const Image& image, Axes<double> wanted_size);

} // namespace quoin::plugins
