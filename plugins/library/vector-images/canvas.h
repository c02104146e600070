#pragma once

#include <quoin/image.h>

#include <cairo.h>

#include <memory>

/// Turns a drawing that is made with Cairo into the forms that exporters take.
namespace quoin::plugins {

/// Draws over the rectangle from the origin to `size`.
struct Drawing {
  Axes<double> size;
  Callback<void(cairo_t*)> draw;
  /// Whether some of it may be drawn as pixels, one for each unit that the context has.
  bool has_pixel_effects = false;
};

Pixels draw_pixels(const Drawing& drawing, std::uint32_t width, std::uint32_t height);
std::string draw_pdf(const Drawing& drawing);
std::string draw_svg(const Drawing& drawing);

/// Owns an object of a C library.
template <auto Release> struct Releaser {
  template <class T> void operator()(T* object) const { Release(object); }
};
template <class T, auto Release> using Owned = std::unique_ptr<T, Releaser<Release>>;

} // namespace quoin::plugins
