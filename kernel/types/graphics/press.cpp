// Typst evaluates the press's profile on a lattice of 17 points an ink and interpolates between
// them. So does this, but only at the lattice points around the colour that is asked for.

#include "press.h"

#include "press_profile.h"

#include <algorithm>
#include <charconv>

namespace quoin {
namespace {

using Inks = std::array<double, 4>;
using GridPoint = std::array<int, 4>;
using Triple = std::array<double, 3>;

constexpr int lattice_points = 17;

double table_entry(std::string_view table, int index) {
  const char* digits = table.data() + std::ptrdiff_t{4} * index;
  int value = 0;
  std::from_chars(digits, digits + 4, value, 16);
  return value / 65535.0;
}

/// The cell of a grid that holds some inks, and where they lie in it.
struct GridCell {
  GridCell(const Inks& inks, int points) {
    for (int ink = 0; ink < 4; ++ink) {
      low[ink] = std::min(static_cast<int>(inks[ink] * (points - 1)), points - 2);
      part[ink] = inks[ink] * (points - 1) - low[ink];
    }
  }

  GridPoint low{};
  Inks part{};
};

/// Interpolates a function that is known on a grid, linearly along each ink.
Triple blend_corners(const GridCell& cell, Triple (*at)(const GridPoint&)) {
  Triple sum{};
  for (int corner = 0; corner < 16; ++corner) {
    GridPoint point = cell.low;
    double weight = 1;
    for (int ink = 0; ink < 4; ++ink) {
      const bool is_high = (corner >> ink & 1) != 0;
      point[ink] += is_high ? 1 : 0;
      weight *= is_high ? cell.part[ink] : 1 - cell.part[ink];
    }
    const Triple value = at(point);
    for (int channel = 0; channel < 3; ++channel) {
      sum[channel] += value[channel] * weight;
    }
  }
  return sum;
}

/// Likewise, but over a tetrahedron for the three colours.
Triple blend_tetrahedra(const GridCell& cell, Triple (*at)(const GridPoint&)) {
  const GridPoint& low = cell.low;
  const Inks& part = cell.part;
  std::array order{0, 1, 2};
  std::ranges::sort(order, [&](int a, int b) { return part[a] > part[b]; });
  Triple sum{};
  for (const int black : {0, 1}) {
    GridPoint corner = low;
    corner[3] += black;
    for (int step = 0; step < 4; ++step) {
      const double weight =
          (step > 0 ? part[order[step - 1]] : 1) - (step < 3 ? part[order[step]] : 0);
      const Triple value = at(corner);
      for (int channel = 0; channel < 3; ++channel) {
        sum[channel] += value[channel] * weight * (black == 1 ? part[3] : 1 - part[3]);
      }
      corner[order[std::min(step, 2)]] += 1;
    }
  }
  return sum;
}

Triple profile_lab(const GridPoint& point) {
  int index = 0;
  for (const int coordinate : point) {
    index = index * press_profile::grid_points + coordinate;
  }
  return {table_entry(press_profile::grid, 3 * index) * 100,
          table_entry(press_profile::grid, 3 * index + 1) * 255 - 128,
          table_entry(press_profile::grid, 3 * index + 2) * 255 - 128};
}

/// The white point is D50.
Triple lab_to_srgb(const Triple& lab) {
  const auto expand = [](double t) {
    return t > 24.0 / 116 ? t * t * t : 108.0 / 841 * (t - 16.0 / 116);
  };
  const auto encode = [](double linear) {
    linear = std::clamp(linear, 0.0, 1.0);
    return linear <= 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 1 / 2.4) - 0.055;
  };
  const double lightness = (lab[0] + 16) / 116;
  const double x = 0.9642 * expand(lightness + lab[1] / 500);
  const double y = expand(lightness);
  const double z = 0.8249 * expand(lightness - lab[2] / 200);
  return {encode(3.1338561 * x - 1.6168667 * y - 0.4906146 * z),
          encode(-0.9787684 * x + 1.9161415 * y + 0.0334540 * z),
          encode(0.0719453 * x - 0.2289914 * y + 1.4052427 * z)};
}

Triple lattice_srgb(const GridPoint& point) {
  constexpr int last = press_profile::curve_points - 1;
  Inks on_grid{};
  for (int ink = 0; ink < 4; ++ink) {
    const double position = static_cast<double>(point[ink] * last) / (lattice_points - 1);
    const int below = std::min(static_cast<int>(position), last - 1);
    const int index = ink * press_profile::curve_points + below;
    on_grid[ink] = std::lerp(table_entry(press_profile::curves, index),
                             table_entry(press_profile::curves, index + 1), position - below);
  }
  return lab_to_srgb(blend_corners({on_grid, press_profile::grid_points}, profile_lab));
}

} // namespace

Color::Components print_inks(const Color::Components& inks) {
  Inks amounts{};
  for (int ink = 0; ink < 4; ++ink) {
    amounts[ink] = inks[ink] > 0 ? std::round(std::min(inks[ink], 1.0F) * 255) / 255.0 : 0;
  }
  const Triple srgb = blend_tetrahedra({amounts, lattice_points}, lattice_srgb);
  const auto whole = [](double value) { return static_cast<float>(std::round(value * 255)) / 255; };
  return {whole(srgb[0]), whole(srgb[1]), whole(srgb[2]), 1};
}

} // namespace quoin
