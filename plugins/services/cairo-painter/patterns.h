#pragma once

#include "handles.h"

#include <quoin/helpers/drawing.h>
#include <quoin/helpers/scene.h>

namespace quoin::plugins {

/// A pattern whose own space is the unit square of `box`.
PatternHandle gradient_pattern(const Gradient& gradient, Size box);
PatternHandle ramp_pattern(const scene::Ramp& ramp, float opacity);
/// A surface of the image's pixels, made at the wanted size if it is a vector image.
SurfaceHandle image_surface(const Image& image, Axes<double> wanted_size);
/// What a surface of ARGB pixels shows.
Pixels pixels_of(cairo_surface_t* surface);

} // namespace quoin::plugins
