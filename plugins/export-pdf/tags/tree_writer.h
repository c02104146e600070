#pragma once

#include "file.h"
#include "tags/tree.h"

namespace quoin::plugins::pdf {

/// Adds a normalized tree, and gives its root. `version` is ten times the PDF version.
Object add_structure_tree(File& file, Tree tree, int version);

} // namespace quoin::plugins::pdf
