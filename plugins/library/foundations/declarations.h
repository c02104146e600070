#pragma once

#include <quoin/engine.h>

namespace quoin::plugins {

void declare_arrays(Registry& registry);
void declare_array_traversals(Scope& methods);
void declare_bytes(Registry& registry);
void declare_calc(Registry& registry);
void declare_calc_arithmetic(Scope& calc);
void declare_dictionaries(Registry& registry);
void declare_numbers(Registry& registry);
void declare_program(Registry& registry);
void declare_quantities(Registry& registry);
void declare_reflection(Registry& registry);
void declare_strings(Registry& registry);
void declare_string_searches(Scope& methods);
void declare_time(Registry& registry);

inline void define_all(Scope& scope, std::initializer_list<Native> functions) {
  for (const Native& function : functions) {
    scope.function(function);
  }
}

} // namespace quoin::plugins
