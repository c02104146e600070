// Perlin's noise. The specification fixes the random numbers and the order in which they are drawn,
// so that a seed gives the same picture everywhere. All four channels are computed at once.

#include "raster.h"

#include <numeric>
#include <random>

namespace quoin::plugins::svg {
namespace {

constexpr int lattice_size = 256;
/// Added to coordinates, to keep them positive.
constexpr double lattice_offset = 4096;

/// One axis of one octave.
struct Sweep {
  double frequency = 0;
  /// From `wrap` on, the lattice repeats what lay `period` before.
  double period = 0;
  double wrap = 0;

  /// With the nearest frequency at which the stretch holds whole cells.
  Sweep stitched(Abs start, Abs length) const {
    const double lower = std::floor(length.to_pt() * frequency) / length.to_pt();
    const double higher = std::ceil(length.to_pt() * frequency) / length.to_pt();
    const double fitted = frequency * frequency < lower * higher ? lower : higher;
    const double cells = std::round(length.to_pt() * fitted);
    return {fitted, cells, std::trunc(start.to_pt() * fitted + lattice_offset + cells)};
  }
  Sweep doubled() const { return {2 * frequency, 2 * period, 2 * wrap - lattice_offset}; }
};

/// Where a coordinate lies between two lines of the lattice.
struct Crossing {
  Crossing(double coordinate, const Sweep& sweep) {
    const double place = coordinate * sweep.frequency + lattice_offset;
    if (!std::isfinite(place + sweep.period)) {
      return;
    }
    const double cell = std::floor(place);
    const auto line = [&](double number) {
      const double wrapped = number >= sweep.wrap ? number - sweep.period : number;
      return static_cast<int>(std::fmod(wrapped, lattice_size)) & (lattice_size - 1);
    };
    before = line(cell);
    after = line(cell + 1);
    way = static_cast<float>(place - cell);
    eased = way * way * (3 - 2 * way);
  }

  int before = 0;
  int after = 0;
  float way = 0;
  float eased = 0;
};

class Lattice {
public:
  explicit Lattice(std::int64_t seed) {
    constexpr std::int64_t largest = std::minstd_rand0::max();
    std::minstd_rand0 random(seed <= 0 ? -(seed % largest) + 1 : std::min(seed, largest));
    const auto component = [&] {
      return static_cast<float>(static_cast<int>(random() % (2 * lattice_size)) - lattice_size);
    };
    for (int channel = 0; channel < 4; ++channel) {
      for (Slope& slope : slopes_) {
        Axes<float> way;
        while (way.x == 0 && way.y == 0) {
          way = {component(), component()};
        }
        slope.x[channel] = way.x / std::hypot(way.x, way.y);
        slope.y[channel] = way.y / std::hypot(way.x, way.y);
      }
    }
    std::iota(std::begin(order_), std::end(order_), 0);
    for (int index = lattice_size - 1; index > 0; --index) {
      std::swap(order_[index], order_[random() % lattice_size]);
    }
  }

  Pixel noise(const Crossing& x, const Crossing& y) const {
    const auto corner = [&](int column, int row, float across, float down) {
      const Slope& slope = slopes_[order_[(order_[column] + row) % lattice_size]];
      return slope.x * across + slope.y * down;
    };
    const auto edge = [&](int row, float down) {
      const Pixel left = corner(x.before, row, x.way, down);
      return left + (corner(x.after, row, x.way - 1, down) - left) * x.eased;
    };
    const Pixel top = edge(y.before, y.way);
    return top + (edge(y.after, y.way - 1) - top) * y.eased;
  }

private:
  struct Slope {
    Pixel x;
    Pixel y;
  };

  Slope slopes_[lattice_size]{};
  int order_[lattice_size]{};
};

} // namespace

void fill_with_noise(const Grid& grid, Raster& raster, const Turbulence& turbulence) {
  const Lattice lattice(turbulence.seed);
  Axes<Sweep> sweeps{{turbulence.frequency.x}, {turbulence.frequency.y}};
  if (const std::optional<Rect>& tile = turbulence.tile) {
    sweeps = {sweeps.x.stitched(tile->min.x, tile->size().x),
              sweeps.y.stitched(tile->min.y, tile->size().y)};
  }
  float weight = 1;
  for (int octave = 0; octave < turbulence.octaves; ++octave, weight /= 2) {
    std::vector<Crossing> columns;
    columns.reserve(static_cast<std::size_t>(raster.width));
    for (int x = 0; x < raster.width; ++x) {
      columns.emplace_back(grid.area.min.x.to_pt() + x / grid.scale().x, sweeps.x);
    }
    Pixel* next = raster.pixels.data();
    for (int y = 0; y < raster.height; ++y) {
      grid.engine.check_budget();
      const Crossing row(grid.area.min.y.to_pt() + y / grid.scale().y, sweeps.y);
      for (const Crossing& column : columns) {
        const Pixel noise = lattice.noise(column, row) * weight;
        *next++ += turbulence.is_fractal ? noise : greater(noise, -noise);
      }
    }
    sweeps = sweeps.map([](const Sweep& sweep) { return sweep.doubled(); });
  }
  for (Pixel& pixel : raster.pixels) {
    pixel = premultiplied(clamped(turbulence.is_fractal ? (pixel + 1) / 2 : pixel));
  }
}

} // namespace quoin::plugins::svg
