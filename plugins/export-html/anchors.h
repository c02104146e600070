#pragma once

#include "node.h"

#include <quoin/hash_map.h>

namespace quoin::plugins {

/// Gives an id to the first node of each element that a link leads to. Returns the ids by location.
HashMap<std::string> assign_anchors(WebNode& root);

} // namespace quoin::plugins
