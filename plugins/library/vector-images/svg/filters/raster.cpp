#include "raster.h"

#include <quoin/services/cairo_painter.h>

namespace quoin::plugins::svg {
namespace {

/// A function from 0 to 1 as a table, since powers would take most of a filter's time.
class ToneCurve {
public:
  explicit ToneCurve(double (*function)(double)) {
    for (std::size_t index = 0; index < table_.size(); ++index) {
      table_[index] = static_cast<float>(function(static_cast<double>(index) / steps));
    }
  }

  Pixel operator()(Pixel plain) const {
    const Pixel place = clamped(plain) * steps;
    for (int channel = 0; channel < 3; ++channel) {
      const auto index = static_cast<std::size_t>(place[channel]);
      plain[channel] = table_[index] + (table_[index + 1] - table_[index]) *
                                           (place[channel] - static_cast<float>(index));
    }
    return plain;
  }

private:
  static constexpr float steps = 2048;
  std::array<float, static_cast<std::size_t>(steps) + 2> table_{};
};

const ToneCurve& curve_towards(bool linear) {
  static const ToneCurve to_linear([](double level) {
    return level <= 0.04045 ? level / 12.92 : std::pow((level + 0.055) / 1.055, 2.4);
  });
  static const ToneCurve to_srgb([](double light) {
    return light <= 0.0031308 ? light * 12.92 : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
  });
  return linear ? to_linear : to_srgb;
}

} // namespace

Pixel plain_pixel(const Color& color, bool is_linear) {
  const auto [red, green, blue, alpha] =
      color.to(is_linear ? ColorSpace::LinearRgb : ColorSpace::Rgb).components();
  return Pixel{red, green, blue, alpha};
}

Raster Raster::of(const Pixels& rgba) {
  Raster raster{static_cast<int>(rgba.width), static_cast<int>(rgba.height),
                std::vector<Pixel>(rgba.bytes.size() / 4)};
  const auto* bytes = reinterpret_cast<const unsigned char*>(rgba.bytes.data());
  for (Pixel& pixel : raster.pixels) {
    const auto level = [&](int channel) { return static_cast<float>(bytes[channel]); };
    if (bytes[3] != 0) {
      pixel = premultiplied(Pixel{level(0), level(1), level(2), level(3)} / 255);
    }
    bytes += 4;
  }
  return raster;
}

Pixels Raster::to_pixels() && {
  convert(false);
  Pixels rgba{static_cast<std::uint32_t>(width), static_cast<std::uint32_t>(height), 4,
              std::string(4 * pixels.size(), '\0')};
  char* bytes = rgba.bytes.data();
  for (const Pixel pixel : pixels) {
    if (pixel[3] * 255 >= 0.5F) {
      const Pixel levels = clamped(straightened(pixel)) * 255 + 0.5F;
      for (int channel = 0; channel < 4; ++channel) {
        bytes[channel] = static_cast<char>(static_cast<int>(levels[channel]));
      }
    }
    bytes += 4;
  }
  return rgba;
}

void Raster::convert(bool to_linear) {
  if (std::exchange(is_linear, to_linear) == to_linear) {
    return;
  }
  const ToneCurve& curve = curve_towards(to_linear);
  for (Pixel& pixel : pixels) {
    if (pixel[3] > 0) {
      pixel = premultiplied(curve(straightened(pixel)));
    }
  }
}

Raster Grid::blank(bool is_linear) const {
  return {width, height, std::vector<Pixel>(static_cast<std::size_t>(width) * height), is_linear};
}

Raster Grid::draw(const scene::Placed& content) const {
  if (!content) {
    return blank();
  }
  const Transform to_pixels =
      Transform::scale(scale().x, scale().y) * Transform::translate(-area.min);
  return Raster::of(engine.library().service<CairoPainter>().draw_pixels(
      engine, content.moved(to_pixels), static_cast<std::uint32_t>(width),
      static_cast<std::uint32_t>(height)));
}

PixelBox Grid::box_of(const Rect& region) const {
  constexpr double slack = 1e-3;
  const Axes<double> from = in_pixels(region.min - area.min);
  const Axes<double> to = in_pixels(region.max - area.min);
  const auto within = [](double edge, int most) {
    return static_cast<int>(std::clamp<double>(edge, 0, most));
  };
  return {within(std::floor(from.x + slack), width), within(std::floor(from.y + slack), height),
          within(std::ceil(to.x - slack), width), within(std::ceil(to.y - slack), height)};
}

} // namespace quoin::plugins::svg
