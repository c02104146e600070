#pragma once

#include <quoin/library/layout.h>

namespace quoin::plugins {

void declare_colors(Registry& registry);
void declare_color_methods(Scope& methods);
void declare_gradients(Registry& registry);
void declare_outlines(Registry& registry);
void declare_curves(Registry& registry);
void declare_shapes(Registry& registry);

inline void define_each(Scope& scope, std::initializer_list<Native> functions) {
  for (const Native& function : functions) {
    scope.function(function);
  }
}

/// What `color.spot` makes: an ink, which is also the space of its tints.
struct Spot {
  static constexpr Type type{Name("color.spot"), "spot colorant"};

  const Colorant* colorant = nullptr;

  std::string repr(const Library& library) const { return colorant->repr(library); }
  Hash hash() const { return colorant->hash(); }
  bool operator==(const Spot& other) const { return *colorant == *other.colorant; }
};

void declare_spot_colors(Registry& registry, Scope& color_members);

/// Documents name a colour space by the function that makes its colours, or by a `Spot`.
using SpaceArgument = Given<Spanned<Value>>;
/// For a space that is not an ink's.
ColorSpace space_named(const Library& library, const SpaceArgument& function, ColorSpace fallback);
Value function_of(const Library& library, ColorSpace space);
/// The ink of `color` if it has one, or else the function of `space`.
inline Value space_of(const Library& library, const Color& color, ColorSpace space) {
  return color.colorant() != nullptr ? to_value(Spot{color.colorant()})
                                     : function_of(library, space);
}
/// The ink in whose tints `colors` are to be worked on: the one that `space` names, or with `auto`
/// the one that they all have. Null if there is none.
const Colorant* working_colorant(const SpaceArgument& space,
                                 std::span<const Spanned<Color>> colors);
/// Nothing for `auto`.
inline SpaceArgument unless_auto(const SpaceArgument& space) {
  return space && space->value.is(Kind::Auto) ? SpaceArgument() : space;
}

} // namespace quoin::plugins
