#pragma once

#include <quoin/document.h>

namespace quoin::testing {

/// A document as text that does not depend on how its frames are nested or its runs are split.
struct Drawing {
  std::string operations;
  std::string words;
};

Drawing draw(const Document& document);
/// With single spaces between the words, and none around them.
std::string normalize_spaces(std::string_view text);

} // namespace quoin::testing
