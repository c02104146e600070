#pragma once

#include "pattern.h"

namespace quoin::plugins {

/// A pattern as machine code, made by PCRE2. It takes longer to make than Oniguruma's program and
/// searches several times as fast. It exists only for patterns that mean the same to both, and
/// serves only for lines of ASCII, so the results do not depend on which of them is used. Its `\A`
/// and
/// `\G` match nowhere.
class NativePattern {
public:
  /// Null if the source has anything that might differ.
  static std::unique_ptr<NativePattern> make(std::string_view source);

  virtual ~NativePattern() = default;
  /// False if it gave up, and `match` says nothing.
  virtual bool search(std::string_view line, std::size_t from, Pattern::Match& match) = 0;
};

} // namespace quoin::plugins
