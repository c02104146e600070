#pragma once

#include <string>

namespace quoin::testing {

/// Gives `bytes` to one reader: `syntax`, `document`, `biblatex`, `csl`, `grammar`, `svg` or
/// `font`.
/// Errors in the input are fine; it throws for an outcome that no input should have.
void feed(const std::string& target, const std::string& bytes);

} // namespace quoin::testing
