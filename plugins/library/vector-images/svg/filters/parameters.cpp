#include "parameters.h"

#include <numeric>

namespace quoin::plugins::svg {
namespace {

double transferred(const Node& function, std::span<const double> table, double value) {
  const auto last = static_cast<double>(table.size()) - 1;
  const auto entry = [&](double index) {
    return table[static_cast<std::size_t>(std::min(index, last))];
  };
  switch (word(function["type"_w])) {
  case "table"_w: {
    const double index = std::floor(value * last);
    return table.empty() ? value : std::lerp(entry(index), entry(index + 1), value * last - index);
  }
  case "discrete"_w: return table.empty() ? value : entry(value * (last + 1));
  case "linear"_w:
    return number_of(function, "slope"_w, 1) * value + number_of(function, "intercept"_w, 0);
  case "gamma"_w:
    return number_of(function, "amplitude"_w, 1) *
               std::pow(value, number_of(function, "exponent"_w, 1)) +
           number_of(function, "offset"_w, 0);
  default: return value;
  }
}

Lighting::Vector read_place(const Node& light, const std::array<Word, 3>& names,
                            const Transform& to_user) {
  const Point flat =
      to_user.apply(point(number_of(light, names[0], 0), number_of(light, names[1], 0)));
  return {flat.x.to_pt(), flat.y.to_pt(),
          number_of(light, names[2], 0) * Place{{to_user.sx, to_user.sy}}.diagonal()};
}

void read_light(Lighting& lighting, const Node& light, const Transform& to_user) {
  if (light.tag == "feDistantLight"_w) {
    const Angle azimuth = Angle::deg(number_of(light, "azimuth"_w, 0));
    const Angle elevation = Angle::deg(number_of(light, "elevation"_w, 0));
    lighting.position = {azimuth.cos() * elevation.cos(), azimuth.sin() * elevation.cos(),
                         elevation.sin()};
    return;
  }
  lighting.source = light.tag == "feSpotLight"_w ? Lighting::Source::Spot : Lighting::Source::Point;
  lighting.position = read_place(light, {"x"_w, "y"_w, "z"_w}, to_user);
  lighting.points_at = read_place(light, {"pointsAtX"_w, "pointsAtY"_w, "pointsAtZ"_w}, to_user);
  const double focus = number_of(light, "specularExponent"_w, 1);
  lighting.focus = focus > 0 ? focus : 1;
  lighting.cone = Angle::deg(number_of(light, "limitingConeAngle"_w, 180)).cos();
}

} // namespace

double number_of(const Node& node, Word name, double fallback) {
  return parse(node[name], &Scanner::number).value_or(fallback);
}

Axes<double> pair_of(const Node& node, Word name, double fallback) {
  const std::vector<double> numbers = parse_list(node[name], &Scanner::number);
  return numbers.empty() || numbers.size() > 2 ? Axes<double>{fallback, fallback}
                                               : Axes<double>{numbers.front(), numbers.back()};
}

ColorMatrix read_color_matrix(const Node& node) {
  const std::vector<double> values = parse_list(node["values"_w], &Scanner::number);
  ColorMatrix matrix = saturation_matrix(1);
  switch (word(node["type"_w])) {
  case "saturate"_w: return values.empty() ? matrix : saturation_matrix(std::max(values[0], 0.0));
  case "hueRotate"_w: return values.empty() ? matrix : hue_matrix(Angle::deg(values[0]));
  case "luminanceToAlpha"_w:
    return {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.2125F, 0.7154F, 0.0721F, 0, 0};
  default:
    if (values.size() == matrix.size()) {
      std::ranges::copy(values, matrix.begin());
    }
    return matrix;
  }
}

Transfer read_transfer(const Node& node) {
  constexpr std::array names{"feFuncR"_w, "feFuncG"_w, "feFuncB"_w, "feFuncA"_w};
  Transfer transfer;
  for (std::size_t channel = 0; channel < names.size(); ++channel) {
    const Node identity;
    const Node* function = &identity;
    for (const Node& child : node.children()) {
      function = child.is(names[channel]) ? &child : function;
    }
    const std::vector<double> table = parse_list((*function)["tableValues"_w], &Scanner::number);
    for (std::size_t level = 0; level < 256; ++level) {
      transfer[channel][level] =
          static_cast<float>(transferred(*function, table, static_cast<double>(level) / 255));
    }
  }
  return transfer;
}

PorterDuff read_operator(std::string_view name) {
  switch (word(name)) {
  case "in"_w: return {0, 1, 0, 0};
  case "out"_w: return {1, -1, 0, 0};
  case "atop"_w: return {0, 1, 1, -1};
  case "xor"_w: return {1, -1, 1, -1};
  case "lighter"_w: return {1, 0, 1, 0};
  default: return {};
  }
}

std::optional<Kernel> read_kernel(const Node& node) {
  const Axes<double> order =
      pair_of(node, "order"_w, 3).map([](double side) { return side >= 1 ? std::trunc(side) : 3; });
  const std::vector<double> weights = parse_list(node["kernelMatrix"_w], &Scanner::number);
  const Axes<double> target{std::trunc(number_of(node, "targetX"_w, order.x / 2)),
                            std::trunc(number_of(node, "targetY"_w, order.y / 2))};
  if (order.x * order.y != static_cast<double>(weights.size()) || target.x < 0 || target.y < 0 ||
      target.x >= order.x || target.y >= order.y) {
    return std::nullopt;
  }
  const auto truncated = [](double number) { return static_cast<int>(number); };
  const std::string_view edge = node["edgeMode"_w];
  Kernel kernel{.order = order.map(truncated),
                .target = target.map(truncated),
                .bias = static_cast<float>(number_of(node, "bias"_w, 0)),
                .edge = edge == "wrap"   ? Kernel::Edge::Wrap
                        : edge == "none" ? Kernel::Edge::None
                                         : Kernel::Edge::Duplicate,
                .keeps_alpha = node["preserveAlpha"_w] == "true"};
  double divisor = number_of(node, "divisor"_w, 0);
  divisor = divisor != 0 ? divisor : std::accumulate(weights.begin(), weights.end(), 0.0);
  for (const double weight : weights) {
    kernel.weights.push_back(
        static_cast<float>(std::fabs(divisor) > 1e-6 ? weight / divisor : weight));
  }
  return kernel;
}

std::optional<Lighting> read_lighting(const Node& node, const Color& current,
                                      const Coordinates& coordinates) {
  const bool is_specular = node.tag == "feSpecularLighting"_w;
  Lighting lighting{
      .color = Scanner(node.declared("lighting-color"_w)).color(current).value_or(Color::rgba(~0U)),
      .surface_scale = number_of(node, "surfaceScale"_w, 1),
      .strength = number_of(node, is_specular ? "specularConstant"_w : "diffuseConstant"_w, 1)};
  if (is_specular) {
    lighting.shininess = std::clamp(number_of(node, "specularExponent"_w, 1), 1.0, 128.0);
  }
  for (const Node& light : node.children()) {
    if (light.is("feDistantLight"_w) || light.is("fePointLight"_w) || light.is("feSpotLight"_w)) {
      read_light(lighting, light, coordinates.to_user);
      return lighting;
    }
  }
  return std::nullopt;
}

Turbulence read_turbulence(const Node& node, const Rect& region) {
  // Further octaves change a pixel by less than a level.
  constexpr double most_octaves = 10;
  constexpr double largest_seed = 1e18;
  const Axes<double> frequency = pair_of(node, "baseFrequency"_w, 0);
  const bool stitches = node["stitchTiles"_w] == "stitch" && scene::has_area(region);
  return {frequency.x < 0 || frequency.y < 0 ? Axes<double>() : frequency,
          static_cast<int>(std::clamp(number_of(node, "numOctaves"_w, 1), 0.0, +most_octaves)),
          static_cast<std::int64_t>(
              std::clamp(number_of(node, "seed"_w, 0), -largest_seed, +largest_seed)),
          node["type"_w] == "fractalNoise", stitches ? std::optional(region) : std::nullopt};
}

} // namespace quoin::plugins::svg
