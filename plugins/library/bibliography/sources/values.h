#pragma once

#include "csl/item.h"

/// Values that both formats write alike.
namespace quoin::plugins {

/// Without the address of a resolver, which some programs put before it.
csl::Text read_doi(std::string_view text);
csl::Text read_address(std::string_view text);
/// A code such as `en-US` for a code, or for the name that Babel has for a language.
csl::Text read_language(std::string_view text);
bool is_name_suffix(std::string_view text);

} // namespace quoin::plugins
