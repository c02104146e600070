#pragma once

// Compiling a pattern costs as much as hundreds of searches, and most of a grammar's never match in
// a short listing. So the build finds *clues* for each: lists of words, of which a line that it
// matches in must have one from each list. Words are visible ASCII in lower case. Each is ended by
// a space, and each list by a line feed.

#include <bitset>
#include <string_view>

namespace quoin::plugins {

/// The bytes of a line and their pairs, whatever their case.
class LineSketch {
public:
  explicit LineSketch(std::string_view line = {});

  /// It errs on the side of yes.
  bool may_have(std::string_view clues) const;

private:
  static constexpr std::size_t bit_count = 4096;

  /// The first byte of a word follows a zero.
  static std::size_t bit_of(char before, char byte);

  std::bitset<bit_count> bits_;
};

} // namespace quoin::plugins
