#pragma once

#include "csl/renderer.h"

namespace quoin::csl {

/// The indices of `subjects` in the order of the layout's sort keys. Equal ones keep their order.
std::vector<std::size_t> sorted_order(const Setup& setup, const Layout& layout,
                                      std::span<const Subject> subjects);

} // namespace quoin::csl
