#pragma once

#include "tags/tree.h"

namespace quoin::plugins::pdf {

/// Changes a normalized tree until each node holds only what ISO/TS 32005 allows it to, and has
/// the attributes and references that PDF/UA-2 asks for. No content is lost or reordered.
void enforce_containment(Tree& tree);

} // namespace quoin::plugins::pdf
