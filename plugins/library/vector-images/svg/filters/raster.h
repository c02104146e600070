#pragma once

#include <quoin/engine.h>
#include <quoin/helpers/scene.h>

/// The pictures that filters work on, and what they do to them: Filter Effects Module Level 1.
namespace quoin::plugins::svg {

/// Red, green, blue and alpha from 0 to 1, the first three multiplied by the last.
using Pixel = float __attribute__((vector_size(16)));

inline Pixel splat(float value) { return Pixel{value, value, value, value}; }
inline Pixel lesser(Pixel a, Pixel b) { return a < b ? a : b; }
inline Pixel greater(Pixel a, Pixel b) { return a > b ? a : b; }
/// What is not a number becomes 0.
inline Pixel clamped(Pixel pixel) { return lesser(greater(pixel, splat(0)), splat(1)); }
inline Pixel premultiplied(Pixel plain) { return plain * Pixel{plain[3], plain[3], plain[3], 1}; }
inline Pixel straightened(Pixel pixel) {
  return pixel[3] > 0 ? pixel / Pixel{pixel[3], pixel[3], pixel[3], 1} : splat(0);
}
/// Not premultiplied.
Pixel plain_pixel(const Color& color, bool is_linear);

struct Raster {
  static Raster of(const Pixels& rgba);
  Pixels to_pixels() &&;

  Pixel& at(int x, int y) { return pixels[static_cast<std::size_t>(y) * width + x]; }
  const Pixel& at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * width + x]; }
  /// Transparent outside.
  Pixel sample(int x, int y) const {
    return x >= 0 && y >= 0 && x < width && y < height ? at(x, y) : splat(0);
  }
  /// Changes between sRGB and linear light.
  void convert(bool to_linear);

  int width = 0;
  int height = 0;
  std::vector<Pixel> pixels;
  bool is_linear = false;
};

/// The pixels from `left` and `top` up to `right` and `bottom`.
using PixelBox = Sides<int>;

/// How the pixels of one filter lie in the user's coordinates.
struct Grid {
  Raster blank(bool is_linear = false) const;
  /// The scene's pixels here.
  Raster draw(const scene::Placed& content) const;
  /// Pixels for each unit.
  Axes<double> scale() const {
    return {width / area.size().x.to_pt(), height / area.size().y.to_pt()};
  }
  Axes<double> in_pixels(Size size) const {
    return {size.x.to_pt() * scale().x, size.y.to_pt() * scale().y};
  }
  /// The pixels of the grid that the region touches.
  PixelBox box_of(const Rect& region) const;

  Engine& engine;
  Rect area;
  int width = 0;
  int height = 0;
};

// pointwise.cpp

void crop(Raster& raster, const PixelBox& box);
/// Each row gives a channel, from red, green, blue, alpha and 1.
using ColorMatrix = std::array<float, 20>;
ColorMatrix saturation_matrix(double saturation);
ColorMatrix hue_matrix(Angle turn);
void apply_matrix(Raster& raster, const ColorMatrix& matrix);
/// Gives each channel's new value, for the 256 levels of the old one.
using Transfer = std::array<std::array<float, 256>, 4>;
void apply_transfer(Raster& raster, const Transfer& transfer);

/// The share of each picture that stays: `base + factor * the other's alpha`.
struct PorterDuff {
  float top_base = 1;
  float top_factor = 0;
  float bottom_base = 1;
  float bottom_factor = -1;
};
// These leave their result in `top`.
void composite(Raster& top, const Raster& bottom, const PorterDuff& rule);
void combine_arithmetically(Raster& top, const Raster& bottom, const std::array<float, 4>& factors);
void blend(Raster& top, const Raster& bottom, scene::Blend mode);

// neighbours.cpp; lengths are in pixels

void blur(const Grid& grid, Raster& raster, Axes<double> deviation);
void spread(const Grid& grid, Raster& raster, Axes<double> radius, bool thickens);
Raster shifted(const Grid& grid, const Raster& source, Axes<double> by);
Raster tiled(const Grid& grid, const Raster& source, const PixelBox& tile);
Raster displaced(const Grid& grid, const Raster& source, const Raster& map, Axes<double> scale,
                 Axes<int> channels);

struct Kernel {
  enum class Edge : std::uint8_t { Duplicate, Wrap, None };

  Axes<int> order;
  /// By rows, already divided.
  std::vector<float> weights;
  Axes<int> target;
  float bias = 0;
  Edge edge = Edge::Duplicate;
  bool keeps_alpha = false;
};
Raster convolved(const Grid& grid, Raster source, const Kernel& kernel);

// lighting.cpp

/// In the user's coordinates.
struct Lighting {
  enum class Source : std::uint8_t { Distant, Point, Spot };
  using Vector = std::array<double, 3>;

  Source source = Source::Distant;
  /// For a distant light, the direction towards it.
  Vector position{};
  Vector points_at{};
  double focus = 1;
  /// The cosine of the angle at which a spot's cone ends.
  double cone = -1;
  Color color;
  double surface_scale = 1;
  double strength = 1;
  /// Nothing for diffuse light.
  std::optional<double> shininess;
};
Raster lit(const Grid& grid, const Raster& surface, const Lighting& lighting);

// turbulence.cpp

struct Turbulence {
  Axes<double> frequency;
  int octaves = 1;
  std::int64_t seed = 0;
  bool is_fractal = false;
  /// If given, copies of this region fit together without a seam.
  std::optional<Rect> tile;
};
void fill_with_noise(const Grid& grid, Raster& raster, const Turbulence& turbulence);

} // namespace quoin::plugins::svg
