#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

struct UBreakIterator;

namespace quoin::plugins {

/// Finds where Unicode's line breaking algorithm (UAX #14) lets a line end.
class UnicodeBreaks {
public:
  /// Replaces what `offsets` holds by those places, the text's end last. With `quotes_as_brackets`,
  /// curly double quotes open and close like brackets, as they do in Chinese and Japanese.
  void find(std::string_view text, bool quotes_as_brackets, std::vector<std::uint32_t>& offsets);

  /// Makes what `find` gave follow the rules LB15a and LB15b of Unicode 15.1 if `hold_on`, and else
  /// the older LB15, whichever of them this version of ICU has.
  static void settle_spaced_quotes(std::string_view text, bool hold_on,
                                   std::vector<std::uint32_t>& offsets);

private:
  struct Closer {
    void operator()(UBreakIterator* iterator) const;
  };

  void ask_icu(std::string_view text, std::size_t base, std::vector<std::uint32_t>& offsets);

  std::unique_ptr<UBreakIterator, Closer> iterator_;
};

} // namespace quoin::plugins
