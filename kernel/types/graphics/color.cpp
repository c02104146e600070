#include <quoin/operators.h>
#include <quoin/stroke.h>

#include "color_names.h"

#include <algorithm>

namespace quoin {
namespace {

int to_byte(float share) {
  return share > 0 ? static_cast<int>(std::lrint(std::min(share, 1.0F) * 255)) : 0;
}

/// Which component is the hue; 4 if none is.
std::size_t hue_index(ColorSpace space) {
  if (space == ColorSpace::Oklch) {
    return 2;
  }
  return space == ColorSpace::Hsl || space == ColorSpace::Hsv ? 0 : 4;
}

Color::Components with_positive_hue(const Color& color) {
  Color::Components components = color.components();
  if (const std::size_t hue = hue_index(color.space()); hue < components.size()) {
    components[hue] -= 360 * std::floor(components[hue] / 360);
  }
  return components;
}

/// Moves a share that part of the way to 1, or for a negative part to 0.
float pushed(float share, double part) {
  const auto factor = static_cast<float>(part);
  return std::clamp(share + (factor >= 0 ? 1 - share : share) * factor, 0.0F, 1.0F);
}

} // namespace

Color Colorant::tint(double share) const {
  Color color = fallback.lightened(1 - share);
  color.tint_ = static_cast<float>(share);
  color.colorant_ = this;
  return color;
}

std::string Colorant::repr(const Library& library) const {
  return concat("color.spot(", name ? repr_text(*name) : "none", ", ", fallback.repr(library), ')');
}

Color Color::lightened(double part) const {
  if (colorant_ != nullptr) {
    const double thinned = part >= 0 ? tint_ * (1 - part) : tint_ - (1 - tint_) * part;
    return colorant_->tint(std::clamp(thinned, 0.0, 1.0));
  }
  const bool is_ink = space_ == ColorSpace::Cmyk;
  const bool is_perceptual = space_ == ColorSpace::Oklab || space_ == ColorSpace::Oklch;
  const std::size_t end = is_ink ? 4 : is_perceptual ? 1 : 3;
  Components components = components_;
  for (std::size_t index = hue_index(space_) == 0 ? 2 : 0; index < end; ++index) {
    components[index] = pushed(components[index], is_ink ? -part : part);
  }
  return {space_, components};
}

Color Color::with_alpha(float alpha) const {
  Color result = *this;
  if (space_ != ColorSpace::Cmyk) {
    result.components_[3] = alpha;
  }
  return result;
}

std::string Color::to_hex() const {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string text = "#";
  const Components rgb = to(ColorSpace::Rgb).components();
  for (const float share : rgb) {
    text += digits[to_byte(share) / 16];
    text += digits[to_byte(share) % 16];
  }
  return text.ends_with("ff") ? text.substr(0, 7) : text;
}

Color Color::mix(std::span<const Weighted> colors, ColorSpace space) {
  const std::size_t hue = hue_index(space);
  const bool has_hue = hue < Components().size();
  if (has_hue && colors.size() > 2) {
    throw Error(concat("expected at most two colours to mix by hue, found ", colors.size()));
  }
  // Hues are mixed the short way round the circle.
  const auto hue_of = [&](const Weighted& part) {
    return with_positive_hue(part.color.to(space))[hue];
  };
  const bool wraps =
      has_hue && colors.size() == 2 && std::fabs(hue_of(colors[0]) - hue_of(colors[1])) > 180;
  Components sum{};
  float total = 0;
  for (const Weighted& part : colors) {
    Components components = with_positive_hue(part.color.to(space));
    if (wraps && components[hue] < 180) {
      components[hue] += 360;
    }
    for (std::size_t index = 0; index < sum.size(); ++index) {
      sum[index] += static_cast<float>(part.weight) * components[index];
    }
    total += static_cast<float>(part.weight);
  }
  if (!(total > 0)) {
    throw Error("the weights of the colours must add up to more than zero");
  }
  for (float& component : sum) {
    component /= total;
  }
  return {space, with_positive_hue({space, sum})};
}

std::string Color::repr(const Library& library) const {
  if (colorant_ != nullptr) {
    return concat(colorant_->repr(library), ".tint(", repr_quantity(100.0 * tint_, "%"), ')');
  }
  if (space_ == ColorSpace::Rgb) {
    return concat("rgb(\"", to_hex(), "\")");
  }
  const Components parts = with_positive_hue(*this);
  const bool is_perceptual = space_ == ColorSpace::Oklab || space_ == ColorSpace::Oklch;
  std::string text;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const bool is_middle = index == 1 || index == 2;
    const bool is_opaque_alpha = index == 3 && space_ != ColorSpace::Cmyk && alpha() == 1;
    if (is_opaque_alpha || (space_ == ColorSpace::Luma && is_middle)) {
      continue;
    }
    text += index > 0 ? ", " : "";
    if (index == hue_index(space_)) {
      text += repr_quantity(parts[index], "deg");
    } else if (is_perceptual && is_middle) {
      text += repr_component(parts[index]);
    } else {
      text += repr_quantity(100.0 * parts[index], "%");
    }
  }
  const bool is_global = space_ != ColorSpace::LinearRgb && hue_index(space_) != 0;
  return concat(is_global ? "" : "color.", name_of(space_), '(', text, ')');
}

Hash Color::hash() const {
  return colorant_ != nullptr ? hash_all(*colorant_, tint_) : hash_all(space_, components_);
}

bool Color::operator==(const Color& other) const {
  if (colorant_ != nullptr || other.colorant_ != nullptr) {
    return colorant_ != nullptr && other.colorant_ != nullptr && *colorant_ == *other.colorant_ &&
           tint_ == other.tint_;
  }
  if (space_ != other.space_) {
    return false;
  }
  if (space_ == ColorSpace::Luma) {
    return to_byte(components_[0]) == to_byte(other.components_[0]);
  }
  if (space_ == ColorSpace::Rgb) {
    return std::ranges::equal(components_, other.components_, {}, to_byte, to_byte);
  }
  return with_positive_hue(*this) == with_positive_hue(other);
}

std::optional<Value> Color::operate(Operator op, const Value& left, const Value& right) {
  const Value& length = left.is(Kind::Length) ? left : right;
  const Value& paint = left.is(Kind::Length) ? right : left;
  if (op != Operator::Add || !length.is(Kind::Length)) {
    return std::nullopt;
  }
  return to_value(Stroke{.paint = cast<Paint>(paint), .thickness = length.as_length()});
}

} // namespace quoin
