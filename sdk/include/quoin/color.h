#pragma once

#include <quoin/cast.h>

namespace quoin {

enum class ColorSpace : std::uint8_t { Luma, Oklab, Oklch, Rgb, LinearRgb, Cmyk, Hsl, Hsv };

/// A colour in one of several spaces.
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
  /// CMYK has no alpha, and stays as it is.
  Color with_alpha(float alpha) const;
  /// The nearest colour in that space.
  Color to(ColorSpace space) const;
  /// `#rrggbb`, or `#rrggbbaa` if it is not opaque.
  std::string to_hex() const;

  struct Weighted;
  /// Throws unless the weights' sum is positive, and on more than two colours in a space with hue.
  static Color mix(std::span<const Weighted> colors, ColorSpace space);

  std::string repr(const Library& library) const;
  Hash hash() const { return hash_all(space_, components_); }
  bool operator==(const Color& other) const;
  /// A colour plus a length is a stroke.
  static std::optional<Value> operate(Operator op, const Value& left, const Value& right);

private:
  ColorSpace space_ = ColorSpace::Luma;
  Components components_{0, 0, 0, 1};
};

/// A colour and its share in a mix.
struct Color::Weighted {
  Color color;
  double weight = 1;
};

} // namespace quoin
