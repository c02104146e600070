#pragma once

#include "flow/progress.h"

namespace quoin::plugins {

/// Prints a number beside each line of a finished column that asks for one.
void number_lines(const Flow& flow, std::size_t column_index, Locator locator, Frame& column);

} // namespace quoin::plugins
