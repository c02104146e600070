// Spaces come in two families, Oklab's and sRGB's, which meet in linear RGB. A conversion clamps
// only its result, so a colour outside the gamut keeps its hue. The arithmetic is in single
// precision, because documents can see its rounding.

#include <quoin/color.h>

#include "press.h"

#include <algorithm>

namespace quoin {
namespace {

using Components = Color::Components;
using Matrix = std::array<std::array<float, 3>, 3>;

constexpr Matrix linear_to_cones{{{0.4122214708F, 0.5363325363F, 0.0514459929F},
                                  {0.2119034982F, 0.6806995451F, 0.1073969566F},
                                  {0.0883024619F, 0.2817188376F, 0.6299787005F}}};
constexpr Matrix cones_to_linear{{{4.0767416621F, -3.3077115913F, 0.2309699292F},
                                  {-1.2684380046F, 2.6097574011F, -0.3413193965F},
                                  {-0.0041960863F, -0.7034186147F, 1.7076147010F}}};
constexpr Matrix xyz_to_cones{{{0.8190224432F, 0.3619062563F, -0.1288737826F},
                               {0.0329836672F, 0.9292868469F, 0.0361446682F},
                               {0.0481771996F, 0.2642395249F, 0.6335478258F}}};
constexpr Matrix responses_to_oklab{{{0.2104542553F, 0.7936177850F, -0.0040720468F},
                                     {1.9779984951F, -2.4285922050F, 0.4505937099F},
                                     {0.0259040371F, 0.7827717662F, -0.8086757660F}}};
constexpr Matrix oklab_to_responses{{{1, 0.3963377774F, 0.2158037573F},
                                     {1, -0.1055613458F, -0.0638541728F},
                                     {1, -0.0894841775F, -1.2914855480F}}};
constexpr float degrees_per_radian = 180 / std::numbers::pi_v<float>;

Components multiplied(const Matrix& matrix, const Components& in) {
  Components out = in;
  for (int row = 0; row < 3; ++row) {
    out[row] = matrix[row][0] * in[0] + matrix[row][1] * in[1] + matrix[row][2] * in[2];
  }
  return out;
}

Components each_channel(const Components& in, float (*change)(float)) {
  return {change(in[0]), change(in[1]), change(in[2]), in[3]};
}

float decode_gamma(float value) {
  constexpr auto scale = static_cast<float>(1 / 1.055);
  constexpr auto shift = static_cast<float>(0.055 / 1.055);
  return value <= 0.04045F ? value / 12.92F : std::pow(std::fma(value, scale, shift), 2.4F);
}

float encode_gamma(float value) {
  constexpr auto exponent = static_cast<float>(1 / 2.4);
  return value <= 0.0031308F ? 12.92F * value : std::pow(value, exponent) * 1.055F - 0.055F;
}

float unit(float value) { return std::clamp(value, 0.0F, 1.0F); }

float positive_degrees(float hue) {
  const float turned = std::fmod(hue, 360.0F);
  return turned < 0 ? turned + 360 : turned;
}

Components cones_to_oklab(const Components& cones) {
  const auto respond = [](float value) { return static_cast<float>(std::cbrt(double{value})); };
  return multiplied(responses_to_oklab, each_channel(cones, respond));
}

Components oklab_to_linear(const Components& lab) {
  const auto cube = [](float value) { return value * value * value; };
  return multiplied(cones_to_linear, each_channel(multiplied(oklab_to_responses, lab), cube));
}

Components hsl_to_hsv(const Components& hsl) {
  const float spread = hsl[1] * std::min(hsl[2], 1 - hsl[2]);
  const float value = hsl[2] + spread;
  return {hsl[0], value > 0 ? 2 * spread / value : 0, value, hsl[3]};
}

Components hsv_to_hsl(const Components& hsv) {
  const float doubled = (2 - hsv[1]) * hsv[2];
  const float room = doubled < 1 ? doubled : 2 - doubled;
  return {hsv[0], room != 0 ? hsv[1] * hsv[2] / room : 0, doubled / 2, hsv[3]};
}

Components from_hue(float hue, float chroma, float least, float alpha) {
  const float sector = positive_degrees(hue) / 60;
  const float middle = least + chroma * (1 - std::fabs(std::fmod(sector, 2.0F) - 1));
  const float most = least + chroma;
  const std::array<Components, 6> sectors{{{most, middle, least, alpha},
                                           {middle, most, least, alpha},
                                           {least, most, middle, alpha},
                                           {least, middle, most, alpha},
                                           {middle, least, most, alpha},
                                           {most, least, middle, alpha}}};
  return sectors[sector < 5 ? static_cast<std::size_t>(sector) : 5];
}

Components rgb_to_cylinder(Components rgb, ColorSpace space) {
  rgb = each_channel(rgb, [](float value) { return std::max(value, 0.0F); });
  const auto [red, green, blue, alpha] = rgb;
  const auto [least, most] = std::minmax({red, green, blue});
  const float chroma = most - least;
  if (chroma == 0) {
    return {0, 0, most, alpha};
  }
  const float sector = most == red     ? (green - blue) / chroma
                       : most == green ? (blue - red) / chroma + 2
                                       : (red - green) / chroma + 4;
  const float hue = positive_degrees(sector * 60);
  if (space == ColorSpace::Hsv) {
    return {hue, unit(chroma / most), unit(most), alpha};
  }
  const float sum = most + least;
  return {hue, unit(chroma / (sum > 1 ? 2 - sum : sum)), unit(sum / 2), alpha};
}

Components rgb_to_cmyk(const Components& rgb) {
  const float key = 1 - std::max({rgb[0], rgb[1], rgb[2]});
  if (key == 1) {
    return {0, 0, 0, 1};
  }
  const auto ink = [key](float light) { return (1 - light - key) / (1 - key); };
  return {ink(rgb[0]), ink(rgb[1]), ink(rgb[2]), key};
}

bool is_oklab_family(ColorSpace space) {
  return space == ColorSpace::Oklab || space == ColorSpace::Oklch;
}

Components as_linear(const Color& color);

Components as_srgb(const Color& color) {
  const Components& own = color.components();
  switch (color.space()) {
  case ColorSpace::Luma:
  case ColorSpace::Rgb: return own;
  case ColorSpace::Cmyk: return print_inks(own);
  case ColorSpace::Hsv: return from_hue(own[0], own[1] * own[2], own[2] - own[1] * own[2], own[3]);
  case ColorSpace::Hsl: {
    const float chroma = (1 - std::fabs(2 * own[2] - 1)) * own[1];
    return from_hue(own[0], chroma, own[2] - chroma / 2, own[3]);
  }
  default: return each_channel(as_linear(color), encode_gamma);
  }
}

Components as_oklab(const Color& color) {
  const Components& own = color.components();
  switch (color.space()) {
  case ColorSpace::Oklab: return own;
  case ColorSpace::Oklch: {
    const float hue = own[2] / degrees_per_radian;
    const float chroma = std::max(own[1], 0.0F);
    return {own[0], chroma * std::cos(hue), chroma * std::sin(hue), own[3]};
  }
  case ColorSpace::Luma: {
    const float y = decode_gamma(own[0]);
    return cones_to_oklab(multiplied(xyz_to_cones, {0.95047F * y, y, 1.08883F * y, own[3]}));
  }
  default: return cones_to_oklab(multiplied(linear_to_cones, as_linear(color)));
  }
}

Components as_linear(const Color& color) {
  if (color.space() == ColorSpace::LinearRgb) {
    return color.components();
  }
  return is_oklab_family(color.space()) ? oklab_to_linear(as_oklab(color))
                                        : each_channel(as_srgb(color), decode_gamma);
}

Components convert(const Color& color, ColorSpace space) {
  const Components& own = color.components();
  switch (space) {
  case ColorSpace::Rgb: return each_channel(as_srgb(color), unit);
  case ColorSpace::LinearRgb: return each_channel(as_linear(color), unit);
  case ColorSpace::Luma: {
    const auto [red, green, blue, alpha] = as_linear(color);
    const float grey = unit(encode_gamma(0.2126729F * red + 0.7151522F * green + 0.072175F * blue));
    return {grey, grey, grey, alpha};
  }
  case ColorSpace::Oklab:
  case ColorSpace::Oklch: {
    const auto [lightness, a, b, alpha] = as_oklab(color);
    if (space == ColorSpace::Oklab) {
      return {unit(lightness), a, b, alpha};
    }
    const float hue = (std::numbers::pi_v<float> + std::atan2(-b, -a)) * degrees_per_radian;
    return {unit(lightness), std::hypot(a, b), positive_degrees(hue), alpha};
  }
  case ColorSpace::Hsl:
    return color.space() == ColorSpace::Hsv ? hsv_to_hsl(own)
                                            : rgb_to_cylinder(as_srgb(color), space);
  case ColorSpace::Hsv:
    return color.space() == ColorSpace::Hsl ? hsl_to_hsv(own)
                                            : rgb_to_cylinder(as_srgb(color), space);
  case ColorSpace::Cmyk: break;
  }
  if (color.space() == ColorSpace::Luma) {
    // A rich black, thinned.
    const float darkness = 1 - own[0];
    return {darkness * 0.75F, darkness * 0.68F, darkness * 0.67F, darkness * 0.9F};
  }
  return rgb_to_cmyk(each_channel(as_srgb(color), unit));
}

} // namespace

Color Color::to(ColorSpace space) const {
  return {space, space == space_ ? components_ : convert(*this, space)};
}

} // namespace quoin
