#pragma once

#include "standards.h"
#include "tags/tree.h"

namespace quoin::plugins::pdf {

/// Gives a tree that mirrors the document's elements the shape that PDF asks for: items in lists,
/// rows in tables, nested contents, and no empty or transparent nodes.
void normalize(Tree& tree, Standards& standards);

} // namespace quoin::plugins::pdf
