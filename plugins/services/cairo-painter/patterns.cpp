#include "patterns.h"

namespace quoin::plugins {
namespace {

/// Wedges around the centre, which reach well past the unit square.
PatternHandle conic_pattern(const Gradient& gradient, const FlatGradient& flat) {
  constexpr double widest_wedge = 1.0 / 64;
  const Axes<double> center{gradient->center.x.raw(), gradient->center.y.raw()};
  const double reach = 3 + 2 * std::hypot(center.x, center.y);
  PatternHandle pattern(cairo_pattern_create_mesh());
  const auto add_wedge = [&](const FlatGradient::Stop& first, const FlatGradient::Stop& last) {
    cairo_mesh_pattern_begin_patch(pattern.get());
    cairo_mesh_pattern_move_to(pattern.get(), center.x, center.y);
    for (const double offset : {first.offset, last.offset}) {
      const Axes<double> way = flat.bearing(offset);
      cairo_mesh_pattern_line_to(pattern.get(), center.x + reach * way.x, center.y + reach * way.y);
    }
    for (unsigned corner = 0; corner < 4; ++corner) {
      const auto [red, green, blue, alpha] = (corner < 2 ? first : last).color.components();
      cairo_mesh_pattern_set_corner_color_rgba(pattern.get(), corner, red, green, blue, alpha);
    }
    cairo_mesh_pattern_end_patch(pattern.get());
  };
  for (std::size_t index = 1; index < flat.stops.size(); ++index) {
    FlatGradient::Stop first = flat.stops[index - 1];
    while (flat.stops[index].offset - first.offset > 1.5 * widest_wedge) {
      const FlatGradient::Stop next{
          first.offset + widest_wedge,
          gradient.sample(first.offset + widest_wedge).to(ColorSpace::Rgb)};
      add_wedge(std::exchange(first, next), next);
    }
    add_wedge(first, flat.stops[index]);
  }
  return pattern;
}

std::uint32_t premultiplied(const unsigned char* pixel, std::size_t channels) {
  const std::uint32_t alpha = channels % 2 == 0 ? pixel[channels - 1] : 255;
  const auto channel = [&](std::size_t index) {
    return (pixel[channels < 3 ? 0 : index] * alpha + 127) / 255;
  };
  return alpha << 24 | channel(0) << 16 | channel(1) << 8 | channel(2);
}

} // namespace

PatternHandle gradient_pattern(const Gradient& gradient, Size box) {
  const FlatGradient flat(gradient, box);
  if (gradient->form == Gradient::Form::Conic) {
    return conic_pattern(gradient, flat);
  }
  PatternHandle pattern(
      gradient->form == Gradient::Form::Linear
          ? cairo_pattern_create_linear(flat.start.x, flat.start.y, flat.end.x, flat.end.y)
          : cairo_pattern_create_radial(gradient->focal_center.x.raw(),
                                        gradient->focal_center.y.raw(),
                                        gradient->focal_radius.raw(), gradient->center.x.raw(),
                                        gradient->center.y.raw(), gradient->radius.raw()));
  for (const FlatGradient::Stop& stop : flat.stops) {
    const auto [red, green, blue, alpha] = stop.color.components();
    cairo_pattern_add_color_stop_rgba(pattern.get(), stop.offset, red, green, blue, alpha);
  }
  return pattern;
}

PatternHandle ramp_pattern(const scene::Ramp& ramp, float opacity) {
  const Axes<double> start = ramp.start.map([](Abs part) { return part.to_pt(); });
  const Axes<double> end = ramp.end.map([](Abs part) { return part.to_pt(); });
  PatternHandle pattern(
      ramp.is_radial ? cairo_pattern_create_radial(start.x, start.y, ramp.start_radius.to_pt(),
                                                   end.x, end.y, ramp.end_radius.to_pt())
                     : cairo_pattern_create_linear(start.x, start.y, end.x, end.y));
  for (const Gradient::Stop& stop : ramp.stops) {
    const auto [red, green, blue, alpha] = stop.color.components();
    cairo_pattern_add_color_stop_rgba(pattern.get(), stop.offset.raw(), red, green, blue,
                                      alpha * opacity);
  }
  constexpr std::array spreads{CAIRO_EXTEND_PAD, CAIRO_EXTEND_REFLECT, CAIRO_EXTEND_REPEAT};
  cairo_pattern_set_extend(pattern.get(), spreads.at(static_cast<std::size_t>(ramp.spread)));
  return pattern;
}

Pixels pixels_of(cairo_surface_t* surface) {
  cairo_surface_flush(surface);
  Pixels pixels{static_cast<std::uint32_t>(cairo_image_surface_get_width(surface)),
                static_cast<std::uint32_t>(cairo_image_surface_get_height(surface))};
  const std::span words(
      reinterpret_cast<const std::uint32_t*>(cairo_image_surface_get_data(surface)),
      std::size_t{pixels.width} * pixels.height);
  pixels.bytes.resize(words.size_bytes());
  char* next = pixels.bytes.data();
  for (const std::uint32_t word : words) {
    if (const std::uint32_t alpha = word >> 24; alpha != 0) {
      for (int channel = 0; channel < 3; ++channel) {
        const std::uint32_t level = word >> (16 - 8 * channel) & 0xFF;
        next[channel] = static_cast<char>(alpha == 255 ? level : (level * 255 + alpha / 2) / alpha);
      }
      next[3] = static_cast<char>(alpha);
    }
    next += 4;
  }
  return pixels;
}

SurfaceHandle image_surface(const Image& image, Axes<double> wanted_size) {
  constexpr double longest_drawn_side = 8192;
  const auto side = [&](double wanted) {
    return static_cast<std::uint32_t>(
        std::fmin(std::fmax(std::ceil(wanted), 1), longest_drawn_side));
  };
  const Pixels pixels = image.pixels(side(wanted_size.x), side(wanted_size.y));
  const cairo_format_t format = pixels.channels % 2 == 0 ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24;
  SurfaceHandle surface(cairo_image_surface_create(format, static_cast<int>(pixels.width),
                                                   static_cast<int>(pixels.height)));
  if (const cairo_status_t status = cairo_surface_status(surface.get());
      status != CAIRO_STATUS_SUCCESS) {
    throw Error(concat("an image of ", pixels.width, " by ", pixels.height,
                       " pixels cannot be drawn in this format: ", cairo_status_to_string(status)));
  }
  cairo_surface_flush(surface.get());
  // Four bytes a pixel need no padding at the end of a row.
  auto* target = reinterpret_cast<std::uint32_t*>(cairo_image_surface_get_data(surface.get()));
  const auto* source = reinterpret_cast<const unsigned char*>(pixels.bytes.data());
  for (std::size_t index = 0; index < std::size_t{pixels.width} * pixels.height; ++index) {
    target[index] = premultiplied(source + index * pixels.channels, pixels.channels);
  }
  cairo_surface_mark_dirty(surface.get());
  return surface;
}

} // namespace quoin::plugins
