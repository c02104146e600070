#include "declarations.h"

#include <algorithm>

namespace quoin::plugins {
namespace {

bool is_cylindrical(ColorSpace space) {
  return space == ColorSpace::Hsl || space == ColorSpace::Hsv;
}
bool is_perceptual(ColorSpace space) {
  return space == ColorSpace::Oklab || space == ColorSpace::Oklch;
}

std::optional<std::size_t> hue_position(ColorSpace space) {
  if (space == ColorSpace::Oklch) {
    return 2;
  }
  return is_cylindrical(space) ? std::optional<std::size_t>(0) : std::nullopt;
}

/// Moves a share that part of the way to 1, or for a negative part to 0.
float pushed(float share, double part) {
  const auto factor = static_cast<float>(part);
  return std::clamp(share + (factor >= 0 ? 1 - share : share) * factor, 0.0F, 1.0F);
}

void refuse_spot(const Color& color, const char* property) {
  if (color.colorant() != nullptr) {
    throw Error(concat("a spot colour has no ", property)).hint("convert it with `rgb(..)` first");
  }
}

Array components_of(const Color& self, Given<bool> with_alpha) {
  if (self.colorant() != nullptr) {
    return Array::of({Ratio(self.tint())});
  }
  const ColorSpace space = self.space();
  Array values;
  for (std::size_t index = 0; index < (space == ColorSpace::Luma ? 1U : 3U); ++index) {
    const double component = self.components()[index];
    if (index == hue_position(space)) {
      values.push(Angle::deg(component - 360 * std::floor(component / 360)));
    } else {
      values.push(is_perceptual(space) && index > 0 ? Value(component) : Value(Ratio(component)));
    }
  }
  if (space == ColorSpace::Cmyk || with_alpha.value_or(true)) {
    values.push(Ratio(self.components()[3]));
  }
  return values;
}

Color saturated(const Color& self, Ratio factor) {
  refuse_spot(self, "saturation");
  if (self.space() == ColorSpace::Luma) {
    throw Error("a grey has no saturation").hint("convert it with `rgb(..)` first");
  }
  const ColorSpace space = is_cylindrical(self.space()) ? self.space() : ColorSpace::Hsv;
  Color::Components components = self.to(space).components();
  components[1] = pushed(components[1], factor.raw());
  return Color(space, components).to(self.space());
}

Color negated(Call& call, const Color& self, const SpaceArgument& given_space) {
  if (const Colorant* ink =
          working_colorant(given_space, std::array{Spanned<Color>{self, call.span()}})) {
    return ink->tint(1 - self.tint());
  }
  refuse_spot(self, "complement in that space");
  const ColorSpace space =
      space_named(call.engine.library(), unless_auto(given_space), ColorSpace::Oklab);
  Color::Components components = self.to(space).components();
  for (std::size_t index = 0; index < 3; ++index) {
    float& component = components[index];
    if (index == hue_position(space)) {
      component += 180;
    } else if (space == ColorSpace::Oklab && index > 0) {
      component = -component;
    } else if (index == 0 || !hue_position(space)) {
      component = 1 - component;
    }
  }
  return Color(space, components).to(self.space());
}

Color rotated(Call& call, const Color& self, Angle angle, const SpaceArgument& given_space) {
  refuse_spot(self, "hue");
  const ColorSpace space = space_named(call.engine.library(), given_space, ColorSpace::Oklch);
  const std::optional<std::size_t> hue = hue_position(space);
  if (!hue) {
    throw Error("this colour space has no hue to rotate")
        .hint("use `oklch`, `color.hsl` or `color.hsv`");
  }
  Color::Components components = self.to(space).components();
  components.at(*hue) += static_cast<float>(angle.to_deg());
  return Color(space, components).to(self.space());
}

Color::Weighted read_weighted(const std::variant<Color, Array>& given) {
  if (const auto* color = std::get_if<Color>(&given)) {
    return {*color};
  }
  const auto& pair = std::get<Array>(given);
  if (pair.size() != 2) {
    throw Error(
        concat("expected a pair of a colour and a weight, found an array of length ", pair.size()));
  }
  const auto weight = cast<std::variant<double, Ratio>>(pair[1]);
  return {cast<Color>(pair[0]),
          pair[1].is(Kind::Ratio) ? pair[1].as_float() : std::get<double>(weight)};
}

Color mixed(Call& call, const Rest<Spanned<std::variant<Color, Array>>>& parts,
            const SpaceArgument& space) {
  std::vector<Color::Weighted> colors;
  std::vector<Spanned<Color>> written;
  for (const auto& part : parts) {
    colors.push_back(at(part.span, [&] { return read_weighted(part.value); }));
    written.push_back({colors.back().color, part.span});
  }
  if (const Colorant* ink = working_colorant(space, written)) {
    for (Color::Weighted& part : colors) {
      part.color = Color::luma(part.color.tint());
    }
    return ink->tint(Color::mix(colors, ColorSpace::Luma).components()[0]);
  }
  return Color::mix(colors,
                    space_named(call.engine.library(), unless_auto(space), ColorSpace::Oklab));
}

Color opacified(const Color& self, Ratio scale) {
  refuse_spot(self, "opacity");
  if (self.space() == ColorSpace::Cmyk) {
    throw Error("a CMYK colour cannot be transparent").hint("convert it with `rgb(..)` first");
  }
  return self.with_alpha(pushed(self.alpha(), scale.raw()));
}

} // namespace

void declare_color_methods(Scope& methods) {
  define_each(methods,
              {
                  {"components(self, alpha: true)",
                   "The components, as the function of its space takes them.", components_of},
                  {"space(self)", "The function of its space, or its ink.",
                   [](Call& call, const Color& self) {
                     return space_of(call.engine.library(), self, self.space());
                   }},
                  {"to-hex(self)", "The colour in sRGB, as `#rrggbb` or `#rrggbbaa`.",
                   [](const Color& self) { return self.to_hex(); }},
                  {"lighten(self, factor)", "Moves it that part of the way to white.",
                   [](const Color& self, Ratio factor) { return self.lightened(factor.raw()); }},
                  {"darken(self, factor)", "Moves it that part of the way to black.",
                   [](const Color& self, Ratio factor) { return self.lightened(-factor.raw()); }},
                  {"saturate(self, factor)", "Moves it that part of the way to full saturation.",
                   saturated},
                  {"desaturate(self, factor)", "Moves it that part of the way to grey.",
                   [](const Color& self, Ratio factor) { return saturated(self, -factor); }},
                  {"negate(self, space: auto)", "The complementary colour.", negated},
                  {"rotate(self, angle, space: oklch)", "Turns the hue.", rotated},
                  {"mix(..colors, space: auto)",
                   "Blends colours, or pairs of a colour and a weight.", mixed},
                  {"transparentize(self, scale)", "Moves it that part of the way to transparent.",
                   [](const Color& self, Ratio scale) { return opacified(self, -scale); }},
                  {"opacify(self, scale)", "Moves it that part of the way to opaque.", opacified},
              });
}

} // namespace quoin::plugins
