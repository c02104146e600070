#pragma once

#include <string>

namespace quoin::testing {

/// How two summaries of a drawing differ.
struct Difference {
  /// The first lines that only one of them has, after `-` or `+`.
  std::string lines;
  /// An SVG file with the pages below each other. What both have is grey, what only the stored one
  /// has is red, and what is new is green.
  std::string picture;
};

Difference compare_drawings(const std::string& stored, const std::string& found);

} // namespace quoin::testing
