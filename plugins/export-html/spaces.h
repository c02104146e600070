#pragma once

#include "node.h"

namespace quoin::plugins {

/// Replaces the spaces that a browser would collapse by `WebNode::kept_space`.
void protect_spaces(WebNode& root);

} // namespace quoin::plugins
