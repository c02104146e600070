#pragma once

#include <quoin/flowing.h>

namespace quoin::plugins {

/// A formula on one line, or on one for each of its own: `x² + (a + b)/2`.
std::string linear_math(const flowing::Math& math);

/// In Unicode's raised or lowered characters if it has them all, or else after `^` or `_`.
std::string as_script(std::string_view text, bool is_raised);

} // namespace quoin::plugins
