#pragma once

#include <quoin/engine.h>
#include <quoin/support/names.h>

namespace quoin::plugins {

void declare_arrays(Registry& registry);
void declare_array_traversals(Scope& methods);
void declare_bytes(Registry& registry);
void declare_calc(Registry& registry);
void declare_calc_arithmetic(Scope& calc);
void declare_dictionaries(Registry& registry);
void declare_numbers(Registry& registry);
void declare_path(Registry& registry);
void declare_program(Registry& registry);
void declare_quantities(Registry& registry);
void declare_reflection(Registry& registry);
void declare_strings(Registry& registry);
void declare_string_searches(Scope& methods);
void declare_time(Registry& registry);

/// Whether `test` gives true for the item. Throws if it gives no boolean.
bool holds(Call& call, const Func& test, const Value& item);

/// Defines functions that came with Typst 0.15.
inline void define_since_0_15(Scope& scope, std::initializer_list<Native> functions) {
  for (const Native& function : functions) {
    scope.function(function).since = year_of_0_15;
  }
}

inline void define_all(Scope& scope, std::initializer_list<Native> functions) {
  for (const Native& function : functions) {
    scope.function(function);
  }
}

} // namespace quoin::plugins
