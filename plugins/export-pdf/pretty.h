#pragma once

#include <string>

namespace quoin::plugins::pdf {

/// The entries of a dictionary for people to read: each on a line, indented by its depth.
std::string laid_out(std::string_view entries);

} // namespace quoin::plugins::pdf
