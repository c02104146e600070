#pragma once

#include <quoin/registry.h>

namespace quoin {

/// Provides the service `ElementFactory`.
void declare_element_factory(Registry& registry);

} // namespace quoin
