#pragma once

#include <quoin/regex.h>

#include <memory>

namespace quoin {

/// For an expression whose program outgrows the 64 KiB that PCRE2 allows with UTF-8, such as a
/// glossary's alternatives. It searches a copy of the text in UTF-32, for which there is no such
/// limit.
class WideRegex {
public:
  /// Takes PCRE2's dialect. Throws if it is faulty.
  explicit WideRegex(std::string_view pattern);
  WideRegex(const WideRegex&) = delete;
  WideRegex& operator=(const WideRegex&) = delete;
  ~WideRegex();

  /// Gives PCRE2's status, and for a match the offsets in `text` of each group's two ends.
  int search(std::string_view text, std::size_t from, std::vector<std::size_t>& offsets);

private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

} // namespace quoin
