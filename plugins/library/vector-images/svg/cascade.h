#pragma once

#include "tree.h"

namespace quoin::plugins::svg {

/// Gives each of `nodes`, which are in the file's order, its declarations: those of its attributes,
/// of the style sheets and of its `style`. Variables are filled in, and `inherit` is gone.
void apply_cascade(Engine& engine, Tree& tree, std::span<Node* const> nodes, Omissions& omissions);

} // namespace quoin::plugins::svg
