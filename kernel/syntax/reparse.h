#pragma once

#include "kernel/syntax/parser.h"

namespace quoin::syntax {

/// Fills `fresh`, which has its text, from the markup tree `old`, and gives the bytes that had to
/// be parsed. A node that has no counterpart in `old` has the number zero.
ByteRange reparse(const Tree& old, Tree& fresh);

} // namespace quoin::syntax
