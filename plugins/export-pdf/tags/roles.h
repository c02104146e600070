#pragma once

#include "tags/tree.h"

#include <quoin/content.h>

namespace quoin::plugins::pdf {

/// The node that stands for an element; nothing if it has no role of its own.
std::optional<Node> node_for(const Content& element, const Library& library, Tree& tree);
/// For the start tag of a `cell_mark`.
Node table_cell_node(const Tag& tag, Tree& tree);
/// A picture or formula with its description.
Node described_node(Role role, const std::optional<Str>& description, Span span, Tree& tree);

} // namespace quoin::plugins::pdf
