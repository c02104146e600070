// A shading can only go on in the colours of its ends. A gradient that repeats is therefore made as
// long as what it paints, from copies of its function.

#include "ramps.h"

#include "gradients.h"

namespace quoin::plugins::pdf {
namespace {

/// On each side. More would be finer than a printer's dots on any page.
constexpr double most_repeats = 2000;

/// A stretch of a gradient, in which its stops lie from 0 to 1.
struct Reach {
  double from = 0;
  double to = 1;
};

Reach reach_over(const scene::Ramp& ramp, const Rect& box) {
  const Point way = ramp.end - ramp.start;
  const double length = hypot(way).to_pt();
  const double growth = (ramp.end_radius - ramp.start_radius).to_pt();
  Reach reach;
  for (const Point corner : {box.min, box.max, {box.min.x, box.max.y}, {box.max.x, box.min.y}}) {
    const Point offset = corner - ramp.start;
    double place = 0;
    if (!ramp.is_radial) {
      place =
          (offset.x.to_pt() * way.x.to_pt() + offset.y.to_pt() * way.y.to_pt()) / length / length;
    } else {
      // Circles that move faster than they grow fill a cone, and leave the box behind them.
      const double gain = std::max(std::fabs(std::fabs(growth) - length), std::fabs(growth) / 16);
      place = std::copysign((hypot(offset) + ramp.start_radius).to_pt() / gain, growth);
    }
    reach = {std::fmin(reach.from, place), std::fmax(reach.to, place)};
  }
  if (ramp.is_radial && growth != 0) {
    (growth > 0 ? reach.from : reach.to) = -ramp.start_radius.to_pt() / growth;
  }
  return {std::fmax(reach.from, -most_repeats), std::fmin(reach.to, most_repeats)};
}

Object repeated(File& file, Object function, Reach reach, bool reflects) {
  const auto first = static_cast<int>(std::floor(reach.from));
  const auto last = static_cast<int>(std::ceil(reach.to));
  std::string functions;
  std::string bounds;
  std::string ranges;
  for (int turn = first; turn < last; ++turn) {
    put(functions, function);
    if (turn > first) {
      put(bounds, turn);
    }
    const int start = reflects && turn % 2 != 0 ? 1 : 0;
    write(ranges, start, 1 - start);
  }
  return file.add_shared(compose("/FunctionType 3/Domain[", first, last, "]/Functions[", functions,
                                 "]/Bounds[", bounds, "]/Encode[", ranges, "]"));
}

std::string geometry_of(const scene::Ramp& ramp, Reach reach) {
  const auto precise = [](Abs length) { return Rounded{length.to_pt(), 7}; };
  std::string entries =
      compose("/ShadingType", ramp.is_radial ? 3 : 2, "/Extend[true true]/Domain[",
              Rounded{reach.from, 7}, Rounded{reach.to, 7}, "]/Coords[");
  for (const double place : {reach.from, reach.to}) {
    const Point center = ramp.start + (ramp.end - ramp.start) * place;
    write(entries, precise(center.x), precise(center.y));
    if (ramp.is_radial) {
      put(entries,
          precise((ramp.start_radius + (ramp.end_radius - ramp.start_radius) * place).max({})));
    }
  }
  return entries + ']';
}

} // namespace

Ink ramp_ink(File& file, const scene::Ramp& ramp, const Transform& to_current, const Rect& bounds,
             const Transform& to_stream) {
  const bool repeats = ramp.spread != scene::Ramp::Spread::Pad;
  const Reach reach =
      repeats ? reach_over(ramp, scene::mapped(bounds, to_current.inverse().value_or(Transform())))
              : Reach();
  const auto shading = [&](const Stops& stops, int channels) {
    const Object once = ramp_function(file, stops, channels);
    return file.add_shared(compose(
        geometry_of(ramp, reach), "/ColorSpace", device_space(channels), "/Function",
        repeats ? repeated(file, once, reach, ramp.spread == scene::Ramp::Spread::Reflect) : once));
  };
  Ink ink{.pattern = file.add_shared(compose("/PatternType 2/Shading", shading(ramp.stops, 3),
                                             "/Matrix[", to_stream * to_current, "]"))};
  if (std::ranges::any_of(ramp.stops,
                          [](const Gradient::Stop& stop) { return stop.color.alpha() < 1; })) {
    ink.mask = opacity_mask(file, shading(alphas_of(ramp.stops), 1), to_current, bounds);
  }
  return ink;
}

} // namespace quoin::plugins::pdf
