// What makes each pixel from the same pixel of its inputs. The blend modes are those of Compositing
// and Blending Level 1, section 10.

#include "raster.h"

namespace quoin::plugins::svg {
namespace {

float blend_channel(float below, float above, scene::Blend mode) {
  using enum scene::Blend;
  switch (mode) {
  case Multiply: return below * above;
  case Screen: return below + above - below * above;
  case Overlay: return blend_channel(above, below, HardLight);
  case Darken: return std::min(below, above);
  case Lighten: return std::max(below, above);
  case ColorDodge: return below <= 0 ? 0 : above >= 1 ? 1 : std::min(1.0F, below / (1 - above));
  case ColorBurn: return below >= 1 ? 1 : above <= 0 ? 0 : 1 - std::min(1.0F, (1 - below) / above);
  case HardLight:
    return above <= 0.5F ? 2 * below * above : blend_channel(below, 2 * above - 1, Screen);
  case SoftLight: {
    const float lifted =
        below <= 0.25F ? ((16 * below - 12) * below + 4) * below : std::sqrt(below);
    return below + (2 * above - 1) * (above <= 0.5F ? below * (1 - below) : lifted - below);
  }
  case Difference: return std::fabs(below - above);
  case Exclusion: return below + above - 2 * below * above;
  default: return above;
  }
}

float luminosity_of(Pixel color) { return 0.3F * color[0] + 0.59F * color[1] + 0.11F * color[2]; }
float least_of(Pixel color) { return std::min({color[0], color[1], color[2]}); }
float most_of(Pixel color) { return std::max({color[0], color[1], color[2]}); }
float saturation_of(Pixel color) { return most_of(color) - least_of(color); }

Pixel with_luminosity(Pixel color, float luminosity) {
  color += luminosity - luminosity_of(color);
  if (const float least = least_of(color); least < 0) {
    color = luminosity + (color - luminosity) * luminosity / (luminosity - least);
  }
  if (const float most = most_of(color); most > 1) {
    color = luminosity + (color - luminosity) * (1 - luminosity) / (most - luminosity);
  }
  return color;
}

Pixel with_saturation(Pixel color, float saturation) {
  const float old = saturation_of(color);
  return old > 0 ? (color - least_of(color)) * saturation / old : splat(0);
}

Pixel blend_colors(Pixel below, Pixel above, scene::Blend mode) {
  switch (mode) {
  case scene::Blend::Hue:
    return with_luminosity(with_saturation(above, saturation_of(below)), luminosity_of(below));
  case scene::Blend::Saturation:
    return with_luminosity(with_saturation(below, saturation_of(above)), luminosity_of(below));
  case scene::Blend::Color: return with_luminosity(above, luminosity_of(below));
  case scene::Blend::Luminosity: return with_luminosity(below, luminosity_of(above));
  default:
    return Pixel{blend_channel(below[0], above[0], mode), blend_channel(below[1], above[1], mode),
                 blend_channel(below[2], above[2], mode), 1};
  }
}

template <class F> void combine(Raster& top, const Raster& bottom, F combined) {
  std::ranges::transform(top.pixels, bottom.pixels, top.pixels.begin(), combined);
}

/// Keeps `kept` of what tells a colour from grey, and adds `turned` of that turned by a right
/// angle.
ColorMatrix chroma_matrix(double kept, double turned) {
  constexpr std::array grey{0.213, 0.715, 0.072};
  constexpr std::array quarter_turn{-0.213, -0.715, 0.928, 0.143, 0.140,
                                    -0.283, -0.787, 0.715, 0.072};
  ColorMatrix matrix{};
  for (std::size_t row = 0; row < 3; ++row) {
    for (std::size_t column = 0; column < 3; ++column) {
      matrix[5 * row + column] =
          static_cast<float>(grey[column] + kept * ((row == column ? 1 : 0) - grey[column]) +
                             turned * quarter_turn[3 * row + column]);
    }
  }
  matrix[18] = 1;
  return matrix;
}

} // namespace

void crop(Raster& raster, const PixelBox& box) {
  for (int y = 0; y < raster.height; ++y) {
    Pixel* const row = &raster.at(0, y);
    const bool is_kept = y >= box.top && y < box.bottom;
    std::fill(row, row + (is_kept ? box.left : raster.width), splat(0));
    std::fill(row + box.right, row + raster.width, splat(0));
  }
}

ColorMatrix saturation_matrix(double saturation) { return chroma_matrix(saturation, 0); }
ColorMatrix hue_matrix(Angle turn) { return chroma_matrix(turn.cos(), turn.sin()); }

void apply_matrix(Raster& raster, const ColorMatrix& matrix) {
  const auto column = [&](std::size_t index) {
    return Pixel{matrix[index], matrix[5 + index], matrix[10 + index], matrix[15 + index]};
  };
  const Pixel red = column(0);
  const Pixel green = column(1);
  const Pixel blue = column(2);
  const Pixel alpha = column(3);
  const Pixel constant = column(4);
  for (Pixel& pixel : raster.pixels) {
    const Pixel plain = straightened(pixel);
    pixel = premultiplied(
        clamped(red * plain[0] + green * plain[1] + blue * plain[2] + alpha * plain[3] + constant));
  }
}

void apply_transfer(Raster& raster, const Transfer& transfer) {
  for (Pixel& pixel : raster.pixels) {
    const Pixel levels = clamped(straightened(pixel)) * 255 + 0.5F;
    for (int channel = 0; channel < 4; ++channel) {
      pixel[channel] = transfer[channel][static_cast<std::size_t>(levels[channel])];
    }
    pixel = premultiplied(clamped(pixel));
  }
}

void composite(Raster& top, const Raster& bottom, const PorterDuff& rule) {
  combine(top, bottom, [&](Pixel above, Pixel below) {
    return lesser(above * (rule.top_base + rule.top_factor * below[3]) +
                      below * (rule.bottom_base + rule.bottom_factor * above[3]),
                  splat(1));
  });
}

void combine_arithmetically(Raster& top, const Raster& bottom,
                            const std::array<float, 4>& factors) {
  combine(top, bottom, [&](Pixel above, Pixel below) {
    const Pixel sum =
        clamped(factors[0] * above * below + factors[1] * above + factors[2] * below + factors[3]);
    return lesser(sum, splat(sum[3]));
  });
}

void blend(Raster& top, const Raster& bottom, scene::Blend mode) {
  combine(top, bottom, [&](Pixel above, Pixel below) {
    Pixel mixed = clamped(blend_colors(straightened(below), straightened(above), mode));
    mixed[3] = 1;
    return above * (1 - below[3]) + below * (1 - above[3]) + mixed * above[3] * below[3];
  });
}

} // namespace quoin::plugins::svg
