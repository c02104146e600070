#pragma once

#include <quoin/cast.h>

namespace quoin {

/// A regular expression in Typst's dialect.
class QUOIN_API Regex {
public:
  static constexpr Type type{Name("regex"), "regex"};

  /// Byte offsets into the searched text.
  struct Range {
    std::size_t start = 0;
    std::size_t end = 0;
  };
  struct Match : Range {
    /// The capturing groups from the first on; nothing for one that took no part.
    std::vector<std::optional<Range>> groups;
  };

  /// Throws if the pattern is malformed.
  explicit Regex(Str pattern);
  /// Matches exactly `text`.
  static Regex literal(std::string_view text);

  const Str& pattern() const { return pattern_; }
  /// The first match at or after the character boundary `from`.
  std::optional<Match> find(std::string_view text, std::size_t from = 0) const;
  /// All matches that do not overlap, from the left.
  std::vector<Match> find_all(std::string_view text) const;

  std::string repr(const Library& library) const;
  Hash hash() const { return pattern_.hash(); }
  bool operator==(const Regex& other) const { return pattern_ == other.pattern_; }

private:
  struct Program;
  Str pattern_;
  Ref<Program> program_;
};

} // namespace quoin
