#pragma once

#include <quoin/cast.h>

namespace quoin {

enum class ColorSpace : std::uint8_t { Luma, Oklab, Oklch, Rgb, LinearRgb, Cmyk, Hsl, Hsv };

struct Colorant;

/// A colour in one of several spaces. A spot colour is a tint of a `Colorant`; its space and
/// components are those of its stand-in, so only what prints separations needs to tell it apart.
class QUOIN_API Color {
public:
  static constexpr Type type{Name("color"), "color"};

  /// The space's own components in order, then alpha; luma repeats its lightness, and CMYK has no
  /// alpha. Hues are in degrees, and the others mostly run from 0 to 1.
  using Components = std::array<float, 4>;

  /// Black.
  constexpr Color() = default;
  constexpr Color(ColorSpace space, Components components)
      : space_(space), components_(components) {}
  static constexpr Color luma(float lightness, float alpha = 1) {
    return {ColorSpace::Luma, {lightness, lightness, lightness, alpha}};
  }
  /// From `0xRRGGBBAA`.
  static constexpr Color rgba(std::uint32_t packed) {
    const auto part = [packed](int shift) {
      return static_cast<float>(packed >> shift & 0xFFU) / 255;
    };
    return {ColorSpace::Rgb, {part(24), part(16), part(8), part(0)}};
  }

  constexpr ColorSpace space() const { return space_; }
  constexpr const Components& components() const { return components_; }
  constexpr float alpha() const { return space_ == ColorSpace::Cmyk ? 1 : components_[3]; }
  /// Null unless this is a spot colour.
  constexpr const Colorant* colorant() const { return colorant_; }
  /// How much of its colorant a spot colour takes, from 0 to 1.
  constexpr float tint() const { return tint_; }
  /// CMYK has no alpha, and stays as it is.
  Color with_alpha(float alpha) const;
  /// Moved that part of the way to white, or for a negative part to black. For a spot colour, those
  /// are no ink and full ink.
  Color lightened(double part) const;
  /// The nearest colour in that space, which is never a spot colour.
  Color to(ColorSpace space) const;
  /// `#rrggbb`, or `#rrggbbaa` if it is not opaque.
  std::string to_hex() const;

  struct Weighted;
  /// Throws unless the weights' sum is positive, and on more than two colours in a space with hue.
  static Color mix(std::span<const Weighted> colors, ColorSpace space);

  std::string repr(const Library& library) const;
  Hash hash() const;
  bool operator==(const Color& other) const;
  /// A colour plus a length is a stroke.
  static std::optional<Value> operate(Operator op, const Value& left, const Value& right);

private:
  friend struct Colorant;

  ColorSpace space_ = ColorSpace::Luma;
  Components components_{0, 0, 0, 1};
  float tint_ = 0;
  const Colorant* colorant_ = nullptr;
};

/// An ink that a press prints from a plate of its own. It must outlive its colours; those of
/// documents live as long as their compiler.
struct QUOIN_API Colorant {
  /// Nothing for one that leaves no mark on any plate, and "all" for one that marks every plate.
  std::optional<std::string> name;
  /// What the full ink looks like where it is not to be had; no spot colour.
  Color fallback;

  /// `share` runs from 0 to 1.
  Color tint(double share) const;
  std::string repr(const Library& library) const;
  Hash hash() const { return hash_all(name, fallback); }
  bool operator==(const Colorant&) const = default;
};

/// A colour and its share in a mix.
struct Color::Weighted {
  Color color;
  double weight = 1;
};

} // namespace quoin
