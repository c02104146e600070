#pragma once

#include <string>
#include <string_view>

namespace quoin {

/// Rewrites a pattern of Typst's dialect for PCRE2. Throws on what the dialect does not have, such
/// as looking around and back-references.
std::string to_pcre_pattern(std::string_view pattern);

} // namespace quoin
