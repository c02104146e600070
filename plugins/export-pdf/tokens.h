#pragma once

#include <string_view>

namespace quoin::plugins::pdf {

/// Takes the next token of PDF syntax off the start of `rest`; empty at the end. A string is one
/// token, and so is each bracket of an array or a dictionary.
std::string_view take_token(std::string_view& rest);

} // namespace quoin::plugins::pdf
