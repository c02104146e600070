#pragma once

#include "node.h"

#include <quoin/support/bundles.h>

namespace quoin::plugins {

/// Gives an id to the first node of each element that a link leads to, from here or from elsewhere
/// in a bundle. Returns the ids by location.
HashMap<std::string> assign_anchors(WebNode& root, const Crossings& crossings);

} // namespace quoin::plugins
