// Phong's model, on a surface whose height is the input's alpha. All is reckoned in pixels.

#include "raster.h"

namespace quoin::plugins::svg {
namespace {

using Vector = Lighting::Vector;

double dot(const Vector& a, const Vector& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
Vector from_to(const Vector& a, const Vector& b) { return {b[0] - a[0], b[1] - a[1], b[2] - a[2]}; }

Vector normalized(const Vector& way) {
  const double length = std::sqrt(dot(way, way));
  return length > 0 ? Vector{way[0] / length, way[1] / length, way[2] / length} : way;
}

/// Sobel's operator. At an edge it takes the neighbours that there are, which gives the kernels and
/// factors that the specification lists one by one.
Vector normal_at(const Raster& surface, int x, int y, double height) {
  const int left = std::max(x - 1, 0);
  const int right = std::min(x + 1, surface.width - 1);
  const int top = std::max(y - 1, 0);
  const int bottom = std::min(y + 1, surface.height - 1);
  double across = 0;
  double down = 0;
  for (int row = top; row <= bottom; ++row) {
    across += (row == y ? 2.0 : 1.0) * (surface.at(right, row)[3] - surface.at(left, row)[3]);
  }
  for (int column = left; column <= right; ++column) {
    down +=
        (column == x ? 2.0 : 1.0) * (surface.at(column, bottom)[3] - surface.at(column, top)[3]);
  }
  return normalized({-height * across * 2 / (std::max(right - left, 1) * (bottom - top + 2)),
                     -height * down * 2 / (std::max(bottom - top, 1) * (right - left + 2)), 1});
}

Vector on_grid(const Grid& grid, const Vector& place) {
  const Axes<double> flat =
      grid.in_pixels(Point{Abs::pt(place[0]), Abs::pt(place[1])} - grid.area.min);
  return {flat.x, flat.y,
          place[2] * std::hypot(grid.scale().x, grid.scale().y) / std::numbers::sqrt2};
}

} // namespace

Raster lit(const Grid& grid, const Raster& surface, const Lighting& lighting) {
  const Vector position = on_grid(grid, lighting.position);
  const Vector axis = normalized(from_to(position, on_grid(grid, lighting.points_at)));
  const Pixel color = plain_pixel(lighting.color, surface.is_linear);
  const auto shade = [&](int x, int y) {
    const Vector here{static_cast<double>(x), static_cast<double>(y),
                      lighting.surface_scale * surface.at(x, y)[3]};
    const Vector light = lighting.source == Lighting::Source::Distant
                             ? lighting.position
                             : normalized(from_to(here, position));
    double strength = lighting.strength;
    if (lighting.source == Lighting::Source::Spot) {
      const double aim = -dot(light, axis);
      strength *= aim > 0 && aim >= lighting.cone ? std::pow(aim, lighting.focus) : 0;
    }
    const Vector normal = normal_at(surface, x, y, lighting.surface_scale);
    strength *=
        lighting.shininess
            ? std::pow(std::max(dot(normal, normalized({light[0], light[1], light[2] + 1})), 0.0),
                       *lighting.shininess)
            : dot(normal, light);
    Pixel pixel = clamped(color * static_cast<float>(strength));
    pixel[3] = lighting.shininess ? std::max({pixel[0], pixel[1], pixel[2]}) : 1;
    return pixel;
  };
  Raster result = grid.blank(surface.is_linear);
  for (int y = 0; y < result.height; ++y) {
    grid.engine.check_budget();
    for (int x = 0; x < result.width; ++x) {
      result.at(x, y) = shade(x, y);
    }
  }
  return result;
}

} // namespace quoin::plugins::svg
