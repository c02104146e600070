#pragma once

#include "kernel/syntax/node.h"

namespace quoin::cli {

/// The text with its code indented and wrapped. Prose, equations, raw text and comments stay as
/// they are. Requires a tree without errors.
std::string format_source(const syntax::Tree& tree, std::size_t width);

} // namespace quoin::cli
