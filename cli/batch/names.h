#pragma once

#include <quoin/collections.h>

namespace quoin::cli {

/// The pattern of a batch's file names: text with `{n}`, `{0n}` and `{COLUMN}` in it.
class NamePattern {
public:
  /// Throws if a brace is not closed, or all rows would get one name.
  explicit NamePattern(const std::string& pattern);

  /// The columns that it uses.
  std::vector<std::string> columns() const;
  /// Those of its placeholders that stand for a number, whatever columns there are.
  std::vector<std::string> counters() const;
  /// The name for row `number` of `count`. Throws if a column is missing, or its value is not a
  /// harmless part of one file's name.
  std::string fill(const Dict& row, std::size_t number, std::size_t count) const;

private:
  struct Piece {
    std::string text;
    bool is_placeholder = false;
  };
  std::vector<Piece> pieces_;
};

} // namespace quoin::cli
