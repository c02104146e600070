// The colours of CSS Color Module Level 4, as far as drawing programs write them.

#include "scanner.h"

#include <charconv>

namespace quoin::plugins::svg {
namespace {

constexpr std::pair<Word, std::uint32_t> named_colors[] = {
    // clang-format off
    {"aliceblue"_w, 0xF0F8FF}, {"antiquewhite"_w, 0xFAEBD7}, {"aqua"_w, 0x00FFFF},
    {"aquamarine"_w, 0x7FFFD4}, {"azure"_w, 0xF0FFFF}, {"beige"_w, 0xF5F5DC},
    {"bisque"_w, 0xFFE4C4}, {"black"_w, 0x000000}, {"blanchedalmond"_w, 0xFFEBCD},
    {"blue"_w, 0x0000FF}, {"blueviolet"_w, 0x8A2BE2}, {"brown"_w, 0xA52A2A},
    {"burlywood"_w, 0xDEB887}, {"cadetblue"_w, 0x5F9EA0}, {"chartreuse"_w, 0x7FFF00},
    {"chocolate"_w, 0xD2691E}, {"coral"_w, 0xFF7F50}, {"cornflowerblue"_w, 0x6495ED},
    {"cornsilk"_w, 0xFFF8DC}, {"crimson"_w, 0xDC143C}, {"cyan"_w, 0x00FFFF},
    {"darkblue"_w, 0x00008B}, {"darkcyan"_w, 0x008B8B}, {"darkgoldenrod"_w, 0xB8860B},
    {"darkgray"_w, 0xA9A9A9}, {"darkgreen"_w, 0x006400}, {"darkgrey"_w, 0xA9A9A9},
    {"darkkhaki"_w, 0xBDB76B}, {"darkmagenta"_w, 0x8B008B}, {"darkolivegreen"_w, 0x556B2F},
    {"darkorange"_w, 0xFF8C00}, {"darkorchid"_w, 0x9932CC}, {"darkred"_w, 0x8B0000},
    {"darksalmon"_w, 0xE9967A}, {"darkseagreen"_w, 0x8FBC8F}, {"darkslateblue"_w, 0x483D8B},
    {"darkslategray"_w, 0x2F4F4F}, {"darkslategrey"_w, 0x2F4F4F}, {"darkturquoise"_w, 0x00CED1},
    {"darkviolet"_w, 0x9400D3}, {"deeppink"_w, 0xFF1493}, {"deepskyblue"_w, 0x00BFFF},
    {"dimgray"_w, 0x696969}, {"dimgrey"_w, 0x696969}, {"dodgerblue"_w, 0x1E90FF},
    {"firebrick"_w, 0xB22222}, {"floralwhite"_w, 0xFFFAF0}, {"forestgreen"_w, 0x228B22},
    {"fuchsia"_w, 0xFF00FF}, {"gainsboro"_w, 0xDCDCDC}, {"ghostwhite"_w, 0xF8F8FF},
    {"gold"_w, 0xFFD700}, {"goldenrod"_w, 0xDAA520}, {"gray"_w, 0x808080}, {"green"_w, 0x008000},
    {"greenyellow"_w, 0xADFF2F}, {"grey"_w, 0x808080}, {"honeydew"_w, 0xF0FFF0},
    {"hotpink"_w, 0xFF69B4}, {"indianred"_w, 0xCD5C5C}, {"indigo"_w, 0x4B0082},
    {"ivory"_w, 0xFFFFF0}, {"khaki"_w, 0xF0E68C}, {"lavender"_w, 0xE6E6FA},
    {"lavenderblush"_w, 0xFFF0F5}, {"lawngreen"_w, 0x7CFC00}, {"lemonchiffon"_w, 0xFFFACD},
    {"lightblue"_w, 0xADD8E6}, {"lightcoral"_w, 0xF08080}, {"lightcyan"_w, 0xE0FFFF},
    {"lightgoldenrodyellow"_w, 0xFAFAD2}, {"lightgray"_w, 0xD3D3D3}, {"lightgreen"_w, 0x90EE90},
    {"lightgrey"_w, 0xD3D3D3}, {"lightpink"_w, 0xFFB6C1}, {"lightsalmon"_w, 0xFFA07A},
    {"lightseagreen"_w, 0x20B2AA}, {"lightskyblue"_w, 0x87CEFA}, {"lightslategray"_w, 0x778899},
    {"lightslategrey"_w, 0x778899}, {"lightsteelblue"_w, 0xB0C4DE}, {"lightyellow"_w, 0xFFFFE0},
    {"lime"_w, 0x00FF00}, {"limegreen"_w, 0x32CD32}, {"linen"_w, 0xFAF0E6}, {"magenta"_w, 0xFF00FF},
    {"maroon"_w, 0x800000}, {"mediumaquamarine"_w, 0x66CDAA}, {"mediumblue"_w, 0x0000CD},
    {"mediumorchid"_w, 0xBA55D3}, {"mediumpurple"_w, 0x9370DB}, {"mediumseagreen"_w, 0x3CB371},
    {"mediumslateblue"_w, 0x7B68EE}, {"mediumspringgreen"_w, 0x00FA9A},
    {"mediumturquoise"_w, 0x48D1CC}, {"mediumvioletred"_w, 0xC71585}, {"midnightblue"_w, 0x191970},
    {"mintcream"_w, 0xF5FFFA}, {"mistyrose"_w, 0xFFE4E1}, {"moccasin"_w, 0xFFE4B5},
    {"navajowhite"_w, 0xFFDEAD}, {"navy"_w, 0x000080}, {"oldlace"_w, 0xFDF5E6},
    {"olive"_w, 0x808000}, {"olivedrab"_w, 0x6B8E23}, {"orange"_w, 0xFFA500},
    {"orangered"_w, 0xFF4500}, {"orchid"_w, 0xDA70D6}, {"palegoldenrod"_w, 0xEEE8AA},
    {"palegreen"_w, 0x98FB98}, {"paleturquoise"_w, 0xAFEEEE}, {"palevioletred"_w, 0xDB7093},
    {"papayawhip"_w, 0xFFEFD5}, {"peachpuff"_w, 0xFFDAB9}, {"peru"_w, 0xCD853F},
    {"pink"_w, 0xFFC0CB}, {"plum"_w, 0xDDA0DD}, {"powderblue"_w, 0xB0E0E6}, {"purple"_w, 0x800080},
    {"rebeccapurple"_w, 0x663399}, {"red"_w, 0xFF0000}, {"rosybrown"_w, 0xBC8F8F},
    {"royalblue"_w, 0x4169E1}, {"saddlebrown"_w, 0x8B4513}, {"salmon"_w, 0xFA8072},
    {"sandybrown"_w, 0xF4A460}, {"seagreen"_w, 0x2E8B57}, {"seashell"_w, 0xFFF5EE},
    {"sienna"_w, 0xA0522D}, {"silver"_w, 0xC0C0C0}, {"skyblue"_w, 0x87CEEB},
    {"slateblue"_w, 0x6A5ACD}, {"slategray"_w, 0x708090}, {"slategrey"_w, 0x708090},
    {"snow"_w, 0xFFFAFA}, {"springgreen"_w, 0x00FF7F}, {"steelblue"_w, 0x4682B4},
    {"tan"_w, 0xD2B48C}, {"teal"_w, 0x008080}, {"thistle"_w, 0xD8BFD8}, {"tomato"_w, 0xFF6347},
    {"turquoise"_w, 0x40E0D0}, {"violet"_w, 0xEE82EE}, {"wheat"_w, 0xF5DEB3}, {"white"_w, 0xFFFFFF},
    {"whitesmoke"_w, 0xF5F5F5}, {"yellow"_w, 0xFFFF00}, {"yellowgreen"_w, 0x9ACD32},
    // clang-format on
};

std::optional<Color> hex_color(std::string_view digits) {
  std::uint32_t packed = 0;
  if (std::from_chars(digits.begin(), digits.end(), packed, 16).ptr != digits.end()) {
    return std::nullopt;
  }
  const auto doubled = [](std::uint32_t nibbles) {
    return 0x11 * ((nibbles & 0xF000) << 12 | (nibbles & 0xF00) << 8 | (nibbles & 0xF0) << 4 |
                   (nibbles & 0xF));
  };
  switch (digits.size()) {
  case 3: return Color::rgba(doubled(packed << 4 | 0xF));
  case 4: return Color::rgba(doubled(packed));
  case 6: return Color::rgba(packed << 8 | 0xFF);
  case 8: return Color::rgba(packed);
  default: return std::nullopt;
  }
}

/// How a colour function reads one of its arguments.
struct ColorChannel {
  /// What a bare number is multiplied by; 0 for a hue.
  double per_number;
  /// What 100% stands for.
  double whole = 1;
  double least = 0;
};

std::optional<Color> function_color(std::string_view arguments, ColorSpace space,
                                    const std::array<ColorChannel, 3>& channels) {
  Scanner scanner(arguments);
  Color::Components components{};
  for (std::size_t index = 0; index < channels.size(); ++index, scanner.eat(',')) {
    const ColorChannel& channel = channels.at(index);
    if (channel.per_number == 0) {
      const std::optional<Angle> hue = scanner.angle();
      if (!hue) {
        return std::nullopt;
      }
      components.at(index) =
          static_cast<float>(std::fmod(std::fmod(hue->to_deg(), 360) + 360, 360));
    } else if (const std::optional<double> number = scanner.number()) {
      const double value = *number * (scanner.eat('%') ? channel.whole / 100 : channel.per_number);
      components.at(index) = static_cast<float>(std::clamp(value, channel.least, 1.0));
    } else {
      return std::nullopt;
    }
  }
  scanner.eat('/');
  components[3] = static_cast<float>(std::clamp(scanner.amount().value_or(1), 0.0, 1.0));
  return scanner.at_end() ? std::optional(Color(space, components).to(ColorSpace::Rgb))
                          : std::nullopt;
}

std::optional<Color> function_color(Word name, std::string_view arguments) {
  constexpr ColorChannel byte{1.0 / 255};
  constexpr ColorChannel hue{0};
  constexpr ColorChannel percentage{0.01};
  constexpr ColorChannel opposites{1, 0.4, -1};
  switch (name) {
  case "rgb"_w:
  case "rgba"_w: return function_color(arguments, ColorSpace::Rgb, {byte, byte, byte});
  case "hsl"_w:
  case "hsla"_w: return function_color(arguments, ColorSpace::Hsl, {hue, percentage, percentage});
  case "oklab"_w:
    return function_color(arguments, ColorSpace::Oklab, {{{1}, opposites, opposites}});
  case "oklch"_w: return function_color(arguments, ColorSpace::Oklch, {{{1}, {1, 0.4}, hue}});
  default: return std::nullopt;
  }
}

std::optional<Color> named_color(Word name, const Color& current) {
  if (name == "currentcolor"_w || name == "transparent"_w) {
    return name == "transparent"_w ? Color::rgba(0) : current;
  }
  for (const auto& [known, packed] : named_colors) {
    if (known == name) {
      return Color::rgba(packed << 8 | 0xFF);
    }
  }
  return std::nullopt;
}

std::optional<Color> read_color(Scanner& scanner, const Color& current, bool may_choose) {
  if (scanner.eat('#')) {
    return hex_color(scanner.name());
  }
  const Word name = scanner.keyword();
  if (!scanner.rest().starts_with('(')) {
    return named_color(name, current);
  }
  const std::string_view arguments = scanner.arguments().value_or("");
  if (name == "light-dark"_w && may_choose) {
    // Paper is light.
    Scanner first(arguments);
    return read_color(first, current, false);
  }
  return function_color(name, arguments);
}

} // namespace

std::optional<Color> Scanner::color(const Color& current) {
  Scanner ahead = *this;
  const std::optional<Color> found = read_color(ahead, current, true);
  rest_ = found ? ahead.rest_ : rest_;
  return found;
}

} // namespace quoin::plugins::svg
