#pragma once

#include "tags/tree.h"

namespace quoin::plugins::pdf {

/// Cells that span rows are drawn after the rows beside them.
void sort_cells(Tree& tree, std::vector<Kid>& cells);
/// Puts a table's cells into full rows, and those into sections. What else it holds moves out.
void arrange_table(Tree& tree, NodeId table);

} // namespace quoin::plugins::pdf
