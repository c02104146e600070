#pragma once

#include <quoin/helpers/owned.h>
#include <quoin/image.h>

#include <cairo.h>

/// Turns a drawing that is made with Cairo into the forms that exporters take.
namespace quoin::plugins {

/// Draws over the rectangle from the origin to `size`.
struct Drawing {
  Axes<double> size;
  Callback<void(cairo_t*)> draw;
};

Pixels draw_pixels(const Drawing& drawing, std::uint32_t width, std::uint32_t height);
std::string draw_svg(const Drawing& drawing);

} // namespace quoin::plugins
