// What makes each pixel from others around it. The time of a blur does not depend on its radius.

#include "raster.h"

namespace quoin::plugins::svg {
namespace {

using Line = std::vector<Pixel>;

/// Lets `change` work on each row or column, with `margin` transparent pixels at both ends.
void for_each_line(const Grid& grid, Raster& raster, Axis axis, int margin,
                   Callback<void(Line&)> change) {
  const int length = axis == Axis::X ? raster.width : raster.height;
  const std::ptrdiff_t stride = axis == Axis::X ? 1 : raster.width;
  Line line;
  for (int index = 0; index < (axis == Axis::X ? raster.height : raster.width); ++index) {
    grid.engine.check_budget();
    Pixel* const first = axis == Axis::X ? &raster.at(0, index) : &raster.at(index, 0);
    line.assign(static_cast<std::size_t>(length) + 2 * static_cast<std::size_t>(margin), splat(0));
    Pixel* const middle = line.data() + margin;
    for (int place = 0; place < length; ++place) {
      middle[place] = first[place * stride];
    }
    change(line);
    const Pixel* const changed = line.data() + margin;
    for (int place = 0; place < length; ++place) {
      first[place * stride] = changed[place];
    }
  }
}

/// Gives each pixel the mean of those from `before` ahead of it to `after` behind it.
void average(Line& line, Line& spare, int before, int after) {
  const auto length = static_cast<int>(line.size());
  spare.resize(line.size());
  const Pixel* const source = line.data();
  Pixel* const target = spare.data();
  const float weight = 1 / static_cast<float>(before + after + 1);
  Pixel sum = splat(0);
  for (int place = -after; place < length; ++place) {
    if (place + after < length) {
      sum += source[place + after];
    }
    if (place >= 0) {
      target[place] = sum * weight;
    }
    if (place >= before) {
      sum -= source[place - before];
    }
  }
  line.swap(spare);
}

/// Three box blurs come within 3% of a wide bell.
void blur_widely(const Grid& grid, Raster& raster, Axis axis, double deviation) {
  const auto size =
      static_cast<int>(std::lround(deviation * 3 * std::sqrt(2 * std::numbers::pi) / 4));
  const int half = size / 2;
  const int other_half = size - 1 - half;
  Line spare;
  for_each_line(grid, raster, axis, size, [&](Line& line) {
    average(line, spare, half, other_half);
    average(line, spare, other_half, half);
    average(line, spare, half, half);
  });
}

void blur_exactly(const Grid& grid, Raster& raster, Axis axis, double deviation) {
  const auto reach = static_cast<int>(std::ceil(3 * deviation));
  std::vector<float> weights;
  float total = 0;
  for (int distance = -reach; distance <= reach; ++distance) {
    total += weights.emplace_back(std::exp(-distance * distance / (2 * deviation * deviation)));
  }
  Line spare;
  for_each_line(grid, raster, axis, reach, [&](Line& line) {
    spare.resize(line.size());
    for (std::size_t start = 0; start + weights.size() <= line.size(); ++start) {
      Pixel sum = splat(0);
      const Pixel* next = &line[start];
      for (const float weight : weights) {
        sum += *next++ * weight;
      }
      spare[start + weights.size() / 2] = sum / total;
    }
    line.swap(spare);
  });
}

int wrapped(int place, int length) { return (place % length + length) % length; }

/// A distance in whole pixels that is safe to add to a coordinate.
int whole(double distance) {
  constexpr double farthest = 1 << 20;
  return std::isnan(distance)
             ? 0
             : static_cast<int>(std::round(std::clamp(distance, -farthest, +farthest)));
}

template <class F> Raster generated(const Grid& grid, bool is_linear, F pixel_at) {
  Raster result = grid.blank(is_linear);
  Pixel* next = result.pixels.data();
  for (int y = 0; y < result.height; ++y) {
    grid.engine.check_budget();
    for (int x = 0; x < result.width; ++x) {
      *next++ = pixel_at(x, y);
    }
  }
  return result;
}

Pixel sample_near_edge(const Raster& source, int x, int y, Kernel::Edge edge) {
  switch (edge) {
  case Kernel::Edge::Duplicate:
    return source.at(std::clamp(x, 0, source.width - 1), std::clamp(y, 0, source.height - 1));
  case Kernel::Edge::Wrap: return source.at(wrapped(x, source.width), wrapped(y, source.height));
  default: return source.sample(x, y);
  }
}

} // namespace

void blur(const Grid& grid, Raster& raster, Axes<double> deviation) {
  for (const Axis axis : {Axis::X, Axis::Y}) {
    // Any wider, and next to nothing is left.
    const double widest = 16.0 * (axis == Axis::X ? raster.width : raster.height);
    if (deviation[axis] > 0.05) {
      (deviation[axis] < 2 ? blur_exactly : blur_widely)(grid, raster, axis,
                                                         std::min(deviation[axis], widest));
    }
  }
}

// Each round doubles the stretch that a pixel has seen.
void spread(const Grid& grid, Raster& raster, Axes<double> radius, bool thickens) {
  for (const Axis axis : {Axis::X, Axis::Y}) {
    const int reach = std::min(whole(radius[axis]), axis == Axis::X ? raster.width : raster.height);
    const std::size_t window = 2 * static_cast<std::size_t>(reach) + 1;
    for_each_line(grid, raster, axis, reach, [&](Line& line) {
      for (std::size_t seen = 1; seen < window;) {
        const std::size_t step = std::min(seen, window - seen);
        for (Pixel *pixel = line.data(), *end = pixel + line.size() - step; pixel < end; ++pixel) {
          *pixel = thickens ? greater(*pixel, pixel[step]) : lesser(*pixel, pixel[step]);
        }
        seen += step;
      }
      std::shift_right(line.begin(), line.end(), reach);
    });
  }
}

Raster shifted(const Grid& grid, const Raster& source, Axes<double> by) {
  const Axes<int> shift = by.map(whole);
  return generated(grid, source.is_linear,
                   [&](int x, int y) { return source.sample(x - shift.x, y - shift.y); });
}

Raster tiled(const Grid& grid, const Raster& source, const PixelBox& tile) {
  if (tile.right <= tile.left || tile.bottom <= tile.top) {
    return grid.blank();
  }
  return generated(grid, source.is_linear, [&](int x, int y) {
    return source.at(tile.left + wrapped(x - tile.left, tile.right - tile.left),
                     tile.top + wrapped(y - tile.top, tile.bottom - tile.top));
  });
}

Raster displaced(const Grid& grid, const Raster& source, const Raster& map, Axes<double> scale,
                 Axes<int> channels) {
  return generated(grid, source.is_linear, [&](int x, int y) {
    const Pixel push = straightened(map.at(x, y)) - 0.5F;
    return source.sample(x + whole(scale.x * push[channels.x]),
                         y + whole(scale.y * push[channels.y]));
  });
}

Raster convolved(const Grid& grid, Raster source, const Kernel& kernel) {
  if (kernel.keeps_alpha) {
    std::ranges::transform(source.pixels, source.pixels.begin(), straightened);
  }
  return generated(grid, source.is_linear, [&](int x, int y) {
    const int left = x - kernel.target.x;
    const int top = y - kernel.target.y;
    const bool is_inside = left >= 0 && top >= 0 && left + kernel.order.x <= source.width &&
                           top + kernel.order.y <= source.height;
    Pixel sum = splat(0);
    // The kernel is turned by half a turn.
    const float* weight = kernel.weights.data() + kernel.weights.size();
    for (int row = top; row < top + kernel.order.y; ++row) {
      for (int column = left; column < left + kernel.order.x; ++column) {
        sum += *--weight * (is_inside ? source.at(column, row)
                                      : sample_near_edge(source, column, row, kernel.edge));
      }
    }
    const float alpha = kernel.keeps_alpha ? source.at(x, y)[3] : clamped(sum + kernel.bias)[3];
    sum = kernel.keeps_alpha ? clamped(sum + kernel.bias) * alpha
                             : lesser(clamped(sum + kernel.bias * alpha), splat(alpha));
    sum[3] = alpha;
    return sum;
  });
}

} // namespace quoin::plugins::svg
