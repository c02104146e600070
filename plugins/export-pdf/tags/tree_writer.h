#pragma once

#include "file.h"
#include "standards.h"
#include "tags/tree.h"

namespace quoin::plugins::pdf {

struct StructureTree {
  Object root;
  /// Gives the element for a key of `Tree::targets`, or the document's if it has none.
  std::function<Object(Hash)> element_at;
};

/// Adds a normalized tree.
StructureTree add_structure_tree(File& file, Tree tree, const Standards& standards);

} // namespace quoin::plugins::pdf
