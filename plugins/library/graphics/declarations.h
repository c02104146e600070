#pragma once

#include <quoin/library/layout.h>

namespace quoin::plugins {

void declare_colors(Registry& registry);
void declare_color_methods(Scope& methods);
void declare_gradients(Registry& registry);
void declare_outlines(Registry& registry);
void declare_curves(Registry& registry);
void declare_shapes(Registry& registry);

inline void define_all(Scope& scope, std::initializer_list<Native> functions) {
  for (const Native& function : functions) {
    scope.function(function);
  }
}

/// Documents name a colour space by the function that makes its colours.
using SpaceArgument = Given<Spanned<Value>>;
ColorSpace space_named(const Library& library, const SpaceArgument& function, ColorSpace fallback);
Value function_of(const Library& library, ColorSpace space);

} // namespace quoin::plugins
