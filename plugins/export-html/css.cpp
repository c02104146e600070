#include "css.h"

namespace quoin::plugins {
namespace {

std::string percent(double share) { return css_number(100 * share, 2) + '%'; }

std::string color_function(const char* opening, const std::string& components, float alpha) {
  return concat(opening, components, alpha < 1 ? " / " + percent(alpha) : "", ')');
}

std::string css_gradient(const Gradient& gradient) {
  std::string text =
      gradient->form == Gradient::Form::Linear
          ? concat("linear-gradient(", css_number(gradient->angle.to_deg() + 90, 2), "deg")
          : concat(gradient->form == Gradient::Form::Radial ? "radial" : "conic", "-gradient(at ",
                   percent(gradient->center.x.raw()), ' ', percent(gradient->center.y.raw()));
  for (const Gradient::Stop& stop : gradient->stops) {
    text += concat(", ", stop.color.to_hex(), ' ', percent(stop.offset.raw()));
  }
  return text + ')';
}

/// For four lengths that go round clockwise; empty if all are zero.
std::string four_lengths(const std::array<Given<Rel>, 4>& lengths) {
  std::string text;
  for (const Given<Rel>& length : lengths) {
    text += concat(text.empty() ? "" : " ", css_length(length.value_or(Rel())));
  }
  const bool is_uniform = std::ranges::count(lengths, lengths[0]) == 4;
  return text == "0 0 0 0" ? "" : is_uniform ? text.substr(0, text.size() / 4) : text;
}

} // namespace

std::string css_number(double number, int decimals) {
  const double scale = std::pow(10, decimals);
  // Adding zero drops the sign of a negative one.
  return std::isfinite(number) ? concat(std::round(number * scale) / scale + 0.0) : "0";
}

std::string css_color(const Color& color) {
  const auto components = [&](ColorSpace space) { return color.to(space).components(); };
  const auto percents = [](const Color::Components& parts) {
    return concat(percent(parts[0]), ' ', percent(parts[1]), ' ', percent(parts[2]));
  };
  const Color::Components own = color.components();
  switch (color.space()) {
  case ColorSpace::Oklab:
  case ColorSpace::Oklch: {
    const bool has_hue = color.space() == ColorSpace::Oklch;
    return color_function(has_hue ? "oklch(" : "oklab(",
                          concat(percent(own[0]), ' ', css_number(own[1], 4), ' ',
                                 css_number(own[2], 4), has_hue ? "deg" : ""),
                          color.alpha());
  }
  case ColorSpace::LinearRgb:
    return color_function("color(srgb-linear ", percents(own), color.alpha());
  case ColorSpace::Hsl:
  case ColorSpace::Hsv: {
    const Color::Components hsl = components(ColorSpace::Hsl);
    return color_function(
        "hsl(", concat(css_number(hsl[0], 4), "deg ", percent(hsl[1]), ' ', percent(hsl[2])),
        color.alpha());
  }
  default: break;
  }
  const Color::Components rgb = components(ColorSpace::Rgb);
  const bool fits_bytes = std::ranges::all_of(
      rgb, [](float part) { return std::fabs(part * 255 - std::round(part * 255)) < 0.01F; });
  return fits_bytes ? color.to_hex() : color_function("rgb(", percents(rgb), color.alpha());
}

std::string css_length(Rel length) {
  std::string text;
  int terms = 0;
  for (const auto& [amount, unit] : {std::pair{100 * length.ratio.raw(), "%"},
                                     {length.fixed.em.raw(), "em"},
                                     {length.fixed.abs.to_pt(), "pt"}}) {
    if (amount != 0) {
      text += concat(terms++ > 0 ? " + " : "", css_number(amount, 3), unit);
    }
  }
  return terms == 0 ? "0" : terms == 1 ? text : concat("calc(", text, ')');
}

const char* css_side(HAlign side) {
  return std::array{"start", "start", "left", "center", "right", "end"}.at(
      static_cast<std::size_t>(side));
}

InlineStyle& InlineStyle::add(std::string_view property, std::string_view value) {
  if (!value.empty()) {
    text_ += concat(text_.empty() ? "" : "; ", property, ": ", value);
  }
  return *this;
}

InlineStyle& InlineStyle::add_size(std::string_view property, const Sizing& size) {
  const Rel* length = size ? std::get_if<Rel>(&*size) : nullptr;
  return length != nullptr ? add(property, css_length(*length)) : *this;
}

InlineStyle& InlineStyle::add_background(const std::optional<Paint>& fill) {
  if (const Color* color = fill ? std::get_if<Color>(&*fill) : nullptr) {
    return add("background", css_color(*color));
  }
  const Gradient* gradient = fill ? std::get_if<Gradient>(&*fill) : nullptr;
  return gradient != nullptr ? add("background", css_gradient(*gradient)) : *this;
}

InlineStyle& InlineStyle::add_borders(const SideStrokes& strokes, const StyleChain& styles) {
  const Sides<std::string> borders = strokes.map([&](const Given<std::optional<Stroke>>& side) {
    if (!side || !*side) {
      return std::string();
    }
    const FixedStroke stroke = (*side)->fixed(styles);
    const Color* color = std::get_if<Color>(&stroke.paint);
    return concat(css_length(stroke.thickness), stroke.dashes.empty() ? " solid" : " dashed",
                  color != nullptr ? ' ' + css_color(*color) : "");
  });
  if (borders.is_uniform()) {
    return add("border", borders.top);
  }
  return add("border-top", borders.top)
      .add("border-right", borders.right)
      .add("border-bottom", borders.bottom)
      .add("border-left", borders.left);
}

InlineStyle& InlineStyle::add_padding(const PartialSides<Rel>& inset) {
  return add("padding", four_lengths({inset.top, inset.right, inset.bottom, inset.left}));
}

InlineStyle& InlineStyle::add_radii(const PartialCorners<Rel>& radii) {
  return add("border-radius", four_lengths({radii.top_left, radii.top_right, radii.bottom_right,
                                            radii.bottom_left}));
}

} // namespace quoin::plugins
