#pragma once

#include <quoin/text_run.h>

namespace quoin {

/// The service that orders text as a language's dictionaries do.
class QUOIN_API Collation {
public:
  static constexpr Name service{"quoin.collation/draft"};

  virtual ~Collation() = default;
  /// Bytes that compare as the text does. Runs of digits count as numbers.
  virtual std::string sort_key(std::string_view text, const Locale& locale) = 0;
  /// The letter under which an index lists the text; empty if it sorts under none.
  virtual std::string initial(std::string_view text, const Locale& locale) = 0;
};

} // namespace quoin
