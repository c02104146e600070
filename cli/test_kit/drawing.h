#pragma once

#include <quoin/document.h>

namespace quoin::testing {

/// A document as text. It does not depend on how frames are nested or runs are split, and it is the
/// same in every process. Lengths are points, rounded to two places.
struct Drawing {
  /// A line for each page, glyph, shape, image, clip and link.
  std::string operations;
  /// The same, short enough to store and read: glyphs that adjoin in one look share a line, which
  /// has their ends, their text, and a digest of their ids and places.
  std::string summary;
  std::string words;
};

Drawing draw(const Document& document);
/// With single spaces between the words, and none around them.
std::string normalize_spaces(std::string_view text);

} // namespace quoin::testing
