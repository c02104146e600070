#pragma once

#include <quoin/engine.h>

/// What documents use to look at themselves.
namespace quoin::plugins {

void declare_counter(Registry& registry);
void declare_state(Registry& registry);
/// `query`, `locate`, `here`, `location` and `metadata`.
void declare_queries(Registry& registry);

/// The place of the one element that `selector` picks. Only a location needs no context.
Location locate_unique(Call& call, const Spanned<Selector>& selector);

} // namespace quoin::plugins
