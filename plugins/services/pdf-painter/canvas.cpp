#include "canvas.h"

#include <quoin/limits.h>
#include <quoin/services/cairo_painter.h>

#include <cairo-svg.h>

namespace quoin::plugins {
namespace {

using Surface = Owned<cairo_surface_t, cairo_surface_destroy>;

/// The largest side of a surface of pixels that Cairo takes.
constexpr std::uint32_t longest_side = 32'767;

void check_cairo(cairo_status_t status) {
  if (status != CAIRO_STATUS_SUCCESS) {
    throw Error(concat("could not draw an image: ", cairo_status_to_string(status)));
  }
}

/// Finishes the surface, which is when a file is written.
void draw_on(const Surface& surface, const Drawing& drawing, Axes<double> scale = {1, 1}) {
  const Owned<cairo_t, cairo_destroy> context(cairo_create(surface.get()));
  cairo_scale(context.get(), scale.x, scale.y);
  check_cairo(cairo_status(context.get()));
  drawing.draw(context.get());
  cairo_surface_finish(surface.get());
  check_cairo(cairo_surface_status(surface.get()));
}

/// Cairo numbers surfaces through the whole process, so a picture's ids would depend on all before.
std::string with_own_numbers(std::string file) {
  std::map<std::string, std::size_t> numbers;
  for (const std::string_view stem : {"id=\"surface", "#surface", "id=\"image", "#image"}) {
    for (std::size_t start = 0; (start = file.find(stem, start)) != std::string::npos;) {
      start += stem.size();
      const std::size_t length = file.find_first_not_of("0123456789", start) - start;
      const std::size_t number =
          numbers.emplace(file.substr(start, length), numbers.size()).first->second;
      file.replace(start, length, concat(number));
    }
  }
  return file;
}

} // namespace

Pixels draw_pixels(const Drawing& drawing, std::uint32_t width, std::uint32_t height) {
  width = std::clamp<std::uint32_t>(width, 1, longest_side);
  height = std::clamp<std::uint32_t>(
      height, 1, std::min<std::uint64_t>(longest_side, limits::image_pixels / width));
  Pixels pixels{width, height, 4, std::string(std::size_t{4} * width * height, '\0')};
  auto* const bytes = reinterpret_cast<unsigned char*>(pixels.bytes.data());
  const Surface surface(
      cairo_image_surface_create_for_data(bytes, CAIRO_FORMAT_ARGB32, static_cast<int>(width),
                                          static_cast<int>(height), static_cast<int>(4 * width)));
  draw_on(surface, drawing, {width / drawing.size.x, height / drawing.size.y});
  // Cairo stores blue first, and multiplies by alpha.
  for (unsigned char* pixel = bytes; pixel < bytes + pixels.bytes.size(); pixel += 4) {
    std::swap(pixel[0], pixel[2]);
    for (int channel = 0; channel < 3 && pixel[3] != 0; ++channel) {
      pixel[channel] = static_cast<unsigned char>((pixel[channel] * 255 + pixel[3] / 2) / pixel[3]);
    }
  }
  return pixels;
}

std::string draw_svg(const Drawing& drawing) {
  std::string file;
  const Surface surface(cairo_svg_surface_create_for_stream(append_to_string<cairo_status_t>, &file,
                                                            drawing.size.x, drawing.size.y));
  draw_on(surface, drawing);
  return with_own_numbers(std::move(file));
}

} // namespace quoin::plugins
