#pragma once

#include <quoin/registry.h>

namespace quoin::plugins {

/// Divides the words of one language by Liang's patterns ("Word Hy-phen-a-tion by Com-put-er",
/// 1983), without a list of exceptions.
class Hyphenator {
public:
  /// For a language without patterns, it divides nothing.
  Hyphenator(const Library& library, std::string_view language);

  /// Calls `visit` with each byte offset at which `word`, all letters, may be divided.
  template <class F> void divide(std::string_view word, F visit) {
    if (word.size() > 64) {
      std::ranges::for_each(find_divisions(word), visit);
      return;
    }
    for (std::uint64_t offsets = word.size() < shortest_word_ ? 0 : division_bits(word);
         offsets != 0; offsets &= offsets - 1) {
      visit(static_cast<std::size_t>(std::countr_zero(offsets)));
    }
  }

private:
  std::uint64_t division_bits(std::string_view word);
  std::vector<std::size_t> find_divisions(std::string_view word) const;
  std::span<const std::uint32_t> numbers(std::size_t position, std::size_t count) const;
  std::uint32_t number(std::size_t position) const {
    return position < table_.size() ? table_[position] : 0;
  }

  /// In the form that data/convert_patterns.cjs describes.
  std::vector<std::uint32_t> table_;
  std::size_t shortest_word_;
  HashMap<std::uint64_t> known_words_;
};

} // namespace quoin::plugins
