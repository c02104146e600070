// Making colours: the functions of the spaces, the named colours and the maps.

#include "color_maps.h"
#include "declarations.h"

#include <quoin/operators.h>

#include <charconv>

namespace quoin::plugins {
namespace {

/// In the order of `ColorSpace`.
constexpr std::array space_names{"luma",       "oklab", "oklch", "rgb",
                                 "linear-rgb", "cmyk",  "hsl",   "hsv"};

/// How a component is written.
enum class Scale : std::uint8_t {
  /// A ratio up to 100%.
  Share,
  /// Likewise, or an integer up to 255.
  Level,
  /// Any number, or a ratio of 0.4.
  Chroma,
  Hue,
};

struct Component {
  const char* name;
  Scale scale;
};

float read_component(const Value& value, Scale scale) {
  if (scale == Scale::Hue) {
    return static_cast<float>(cast<Angle>(value).to_deg());
  }
  if (scale == Scale::Chroma) {
    const auto chroma = cast<std::variant<double, Ratio>>(value);
    return static_cast<float>(value.is(Kind::Ratio) ? 0.4 * value.as_float()
                                                    : std::get<double>(chroma));
  }
  if (scale == Scale::Level && cast<std::variant<std::int64_t, Ratio>>(value).index() == 0) {
    if (value.as_int() < 0 || value.as_int() > 255) {
      throw Error(concat("expected a number from 0 to 255, found ", value.as_int()));
    }
    return static_cast<float>(static_cast<double>(value.as_int()) / 255);
  }
  const double share = cast<Ratio>(value).raw();
  if (share < 0 || share > 1) {
    throw Error(
        concat("expected a ratio from 0% to 100%, found ", repr_quantity(100 * share, "%")));
  }
  return static_cast<float>(share);
}

float read_component(const Argument& argument, Scale scale) {
  return at(argument.value_span, [&] { return read_component(argument.value, scale); });
}

/// Converts a colour, or takes the components. The last is optional if it is alpha.
Color construct_color(Args& args, ColorSpace space, const std::array<Component, 4>& layout) {
  if (const Given<Color> other = args.find<Color>()) {
    return other->to(space);
  }
  Color::Components components{0, 0, 0, 1};
  for (std::size_t index = 0; index < layout.size(); ++index) {
    if (index < 3 || space == ColorSpace::Cmyk || args.count_positional() > 0) {
      components[index] =
          read_component(args.take_required(layout[index].name), layout[index].scale);
    }
  }
  return {space, components};
}

Color construct_luma(Args& args) {
  if (const Given<Color> other = args.find<Color>()) {
    return other->to(ColorSpace::Luma);
  }
  // As in Typst, a lightness that is missing or out of range is white.
  const auto given = args.eat<std::variant<std::int64_t, Ratio>>().value_or(255);
  const auto* level = std::get_if<std::int64_t>(&given);
  const double share =
      level != nullptr ? static_cast<double>(*level) / 255 : std::get<Ratio>(given).raw();
  const std::optional<Argument> alpha = args.take_positional();
  return Color::luma(share < 0 || share > 1 ? 1 : static_cast<float>(share),
                     alpha ? read_component(*alpha, Scale::Share) : 1);
}

Color parse_hex(std::string_view text) {
  const std::string_view written = text.substr(text.starts_with('#') ? 1 : 0);
  std::string digits;
  for (const char digit : written) {
    digits.append(written.size() <= 4 ? 2 : 1, digit);
  }
  digits += digits.size() == 6 ? "ff" : "";
  std::uint32_t packed = 0;
  const char* end = digits.data() + digits.size();
  if (digits.size() != 8 || std::from_chars(digits.data(), end, packed, 16).ptr != end) {
    throw Error(concat("expected 3, 4, 6 or 8 hexadecimal digits, found ", repr_text(text)));
  }
  return Color::rgba(packed);
}

Color construct_rgb(Args& args, ColorSpace space) {
  using enum Scale;
  if (const auto hex =
          space == ColorSpace::Rgb ? args.find<Spanned<Str>>() : Given<Spanned<Str>>()) {
    return at(hex->span, [&] { return parse_hex(hex->value); });
  }
  return construct_color(args, space,
                         {{{"red", Level}, {"green", Level}, {"blue", Level}, {"alpha", Level}}});
}

void declare_spaces(Scope& members) {
  using enum Scale;
  define_each(
      members,
      {
          {"luma(lightness, alpha?)", "A grey, or another colour converted to one.",
           construct_luma},
          {"oklab(lightness, a?, b?, alpha?)",
           "A colour in the perceptual space Oklab, or another converted to it.",
           [](Args& args) {
             return construct_color(
                 args, ColorSpace::Oklab,
                 {{{"lightness", Share}, {"a", Chroma}, {"b", Chroma}, {"alpha", Share}}});
           }},
          {"oklch(lightness, chroma?, hue?, alpha?)",
           "A colour in Oklab's polar form, or another converted to it.",
           [](Args& args) {
             return construct_color(
                 args, ColorSpace::Oklch,
                 {{{"lightness", Share}, {"chroma", Chroma}, {"hue", Hue}, {"alpha", Share}}});
           }},
          {"linear-rgb(red, green?, blue?, alpha?)",
           "A colour in RGB without gamma, or another converted to it.",
           [](Args& args) { return construct_rgb(args, ColorSpace::LinearRgb); }},
          {"rgb(red, green?, blue?, alpha?)",
           "An sRGB colour from components, a hexadecimal string or another colour.",
           [](Args& args) { return construct_rgb(args, ColorSpace::Rgb); }},
          {"cmyk(cyan, magenta?, yellow?, key?)",
           "A colour of printing inks, or another converted to them.",
           [](Args& args) {
             return construct_color(
                 args, ColorSpace::Cmyk,
                 {{{"cyan", Share}, {"magenta", Share}, {"yellow", Share}, {"key", Share}}});
           }},
          {"hsl(hue, saturation?, lightness?, alpha?)",
           "A colour in HSL, or another converted to it.",
           [](Args& args) {
             return construct_color(
                 args, ColorSpace::Hsl,
                 {{{"hue", Hue}, {"saturation", Level}, {"lightness", Level}, {"alpha", Level}}});
           }},
          {"hsv(hue, saturation?, value?, alpha?)", "A colour in HSV, or another converted to it.",
           [](Args& args) {
             return construct_color(
                 args, ColorSpace::Hsv,
                 {{{"hue", Hue}, {"saturation", Level}, {"value", Level}, {"alpha", Level}}});
           }},
      });
}

std::optional<Binding> find_map(std::string_view name) {
  const auto* map = std::ranges::find(color_maps, name, &ColorMap::name);
  if (map == std::end(color_maps)) {
    return std::nullopt;
  }
  Array colors;
  for (std::size_t start = 0; start < map->colors.size(); start += 7) {
    colors.push(to_value(parse_hex(map->colors.substr(start, 6))));
  }
  return Binding{name, colors};
}

Module make_map_module() {
  Module module("map");
  module.scope().supply({.find = find_map, .names = [] {
                           std::vector<Str> names;
                           for (const ColorMap& map : color_maps) {
                             names.emplace_back(map.name);
                           }
                           return names;
                         }});
  return module;
}

constexpr std::pair<const char*, Color> named_colors[] = {
    {"black", Color::luma(0)},
    {"gray", Color::luma(170.0F / 255)},
    {"silver", Color::luma(221.0F / 255)},
    {"white", Color::luma(1)},
    {"navy", Color::rgba(0x001F3FFF)},
    {"blue", Color::rgba(0x0074D9FF)},
    {"aqua", Color::rgba(0x7FDBFFFF)},
    {"teal", Color::rgba(0x39CCCCFF)},
    {"eastern", Color::rgba(0x239DADFF)},
    {"purple", Color::rgba(0xB10DC9FF)},
    {"fuchsia", Color::rgba(0xF012BEFF)},
    {"maroon", Color::rgba(0x85144BFF)},
    {"red", Color::rgba(0xFF4136FF)},
    {"orange", Color::rgba(0xFF851BFF)},
    {"yellow", Color::rgba(0xFFDC00FF)},
    {"olive", Color::rgba(0x3D9970FF)},
    {"green", Color::rgba(0x2ECC40FF)},
    {"lime", Color::rgba(0x01FF70FF)},
};

/// As Typst has its named colours, which decides how a half level of them is rounded.
Color to_six_places(const Color& color) {
  Color::Components components = color.components();
  for (float& component : components) {
    component = static_cast<float>(std::round(component * 1e6) / 1e6);
  }
  return {color.space(), components};
}

Value member_of(const Scope& scope, const char* name) {
  return scope.find(name).value_or(Binding()).value;
}

} // namespace

Value function_of(const Library& library, ColorSpace space) {
  return member_of(*library.scope_of(Color::type), space_names.at(static_cast<std::size_t>(space)));
}

ColorSpace space_named(const Library& library, const SpaceArgument& function, ColorSpace fallback) {
  if (!function) {
    return fallback;
  }
  for (std::size_t index = 0; index < space_names.size(); ++index) {
    if (function->value == function_of(library, static_cast<ColorSpace>(index))) {
      return static_cast<ColorSpace>(index);
    }
  }
  throw Error(function->span,
              concat("expected a colour space, found ", repr(function->value, library)))
      .hint("the spaces are `rgb`, `luma`, `cmyk`, `oklab`, `oklch`, `color.linear-rgb`, "
            "`color.hsl` and `color.hsv`");
}

void declare_colors(Registry& registry) {
  Scope& members = registry.type(Color::type, "A colour in one of several spaces.");
  declare_spaces(members);
  declare_color_methods(members);
  declare_spot_colors(registry, members);
  members.define("map", make_map_module());
  for (const char* name : {"luma", "oklab", "oklch", "rgb", "cmyk"}) {
    registry.define(name, member_of(members, name));
  }
  for (const auto& [name, color] : named_colors) {
    registry.define(name, members.define(name, to_value(to_six_places(color))).value);
  }
}

} // namespace quoin::plugins
