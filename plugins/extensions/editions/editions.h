#pragma once

#include <quoin/support/editions.h>

namespace quoin::editions {

// elements.cpp
/// The function of 2022 for an element; nothing if it is the same as today's.
std::optional<Func> old_constructor(const Str& name, const Library& library);
Styles old_set_rule(Call& call, const Element& element);
bool had_parameter(std::string_view element, std::string_view name);
void declare_underlined_headings(Registry& registry);

// locate.cpp
Func old_locate();
void declare_locate(Registry& registry);

// show_rules.cpp
Func old_transformation(const Selector& pattern, Func body, Span span);
void declare_blocking(Registry& registry);

} // namespace quoin::editions
