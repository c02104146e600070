#pragma once

#include <quoin/registry.h>

namespace quoin::plugins {

void declare_equation(Registry& registry);
/// Attachments, and the elements that decide where they go.
void declare_scripts(Registry& registry);
/// What is drawn over, under or across something, and the service that makes symbols callable.
void declare_accents(Registry& registry);
/// Fractions, roots and delimiters.
void declare_structures(Registry& registry, Scope& module);
void declare_matrices(Registry& registry);
/// Classes, named operators and spaces.
void declare_operators(Registry& registry, Scope& module);
/// The functions that choose an alphabet or a size.
void declare_math_styles(Scope& module);

/// The function that puts its argument between two delimiters: `floor` or `ceil`.
Func rounding_function(bool is_floor);

} // namespace quoin::plugins
