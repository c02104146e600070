#pragma once

#include "standards.h"

namespace quoin::plugins::pdf {

/// The most items that an array may have in PDF/A-1.
inline constexpr std::size_t longest_old_array = 8191;

/// Finds what only PDF/A-1 forbids: transparency, and sizes past the limits of PDF 1.4. It reads
/// the syntax that goes into the file, so no way of making that can get past it.
class FirstPartInspector {
public:
  explicit FirstPartInspector(Standards& standards) : standards_(standards) {}

  /// `syntax` is a dictionary's entries, or operators.
  void inspect(std::string_view syntax);

private:
  void check_token(std::string_view before, std::string_view token);
  void check_size(std::string_view closing, std::size_t items);

  Standards& standards_;
  bool has_found_large_number_ = false;
};

} // namespace quoin::plugins::pdf
