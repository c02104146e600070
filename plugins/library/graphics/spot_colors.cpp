#include "declarations.h"

namespace quoin::plugins {
namespace {

/// The plugin's own service, which keeps a compiler's inks alive for their colours.
class Colorants {
public:
  static constexpr Name service{"quoin.graphics.colorants/1"};

  const Colorant& keep(const Colorant& colorant) {
    std::unique_ptr<Colorant>& known = known_[colorant.hash()];
    if (!known) {
      known = std::make_unique<Colorant>(colorant);
    }
    return *known;
  }

private:
  HashMap<std::unique_ptr<Colorant>> known_;
};

Spot construct_spot(Call& call, const std::optional<Str>& name, const Spanned<Color>& fallback) {
  if (fallback.value.colorant() != nullptr) {
    throw Error(fallback.span, "a spot colour cannot stand in for another")
        .hint("convert it with `rgb(..)` or `cmyk(..)` first");
  }
  const Colorant colorant{name ? std::optional(name->string()) : std::nullopt, fallback.value};
  return {&call.engine.library().service<Colorants>().keep(colorant)};
}

Color tint_of(const Spot& self, const Spanned<Ratio>& value) {
  if (value.value < Ratio() || value.value > Ratio(1)) {
    throw Error(value.span, concat("expected a tint from 0% to 100%, found ",
                                   repr_quantity(100 * value.value.raw(), "%")));
  }
  return self.colorant->tint(value.value.raw());
}

} // namespace

const Colorant* working_colorant(const SpaceArgument& space,
                                 std::span<const Spanned<Color>> colors) {
  const bool is_chosen = unless_auto(space).has_value();
  const Spot* named = is_chosen ? unbox<Spot>(space->value) : nullptr;
  const Colorant* colorant = named != nullptr              ? named->colorant
                             : is_chosen || colors.empty() ? nullptr
                                                           : colors.front().value.colorant();
  const auto stranger = std::ranges::find_if(
      colors, [&](const Spanned<Color>& color) { return color.value.colorant() != colorant; });
  if (named != nullptr && stranger != colors.end()) {
    throw Error(stranger->span, "this colour is no tint of the ink that `space` names")
        .hint("choose a space such as `oklab` to blend different inks by their stand-ins");
  }
  return stranger == colors.end() ? colorant : nullptr;
}

void declare_spot_colors(Registry& registry, Scope& color_members) {
  registry
      .type(Spot::type, "An ink that a press prints from a plate of its own.",
            Native("spot(name, fallback)",
                   "Names an ink, or `\"all\"` plates or `none`, with the colour that screens show "
                   "for it.",
                   construct_spot))
      .function({"tint(self, value)", "The colour of that share of the ink.", tint_of});
  color_members.define("spot", Spot::type);
  registry.service<Colorants, Colorants>("graphics");
}

} // namespace quoin::plugins
