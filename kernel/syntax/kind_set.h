#pragma once

#include "kernel/syntax/kind.h"

#include <array>
#include <initializer_list>

namespace quoin::syntax {

class KindSet {
public:
  constexpr KindSet(std::initializer_list<SyntaxKind> kinds) {
    for (const SyntaxKind kind : kinds) {
      insert(static_cast<unsigned>(kind));
    }
  }

  /// Includes both ends.
  static constexpr KindSet between(SyntaxKind first, SyntaxKind last) {
    KindSet set{};
    for (auto bit = static_cast<unsigned>(first); bit <= static_cast<unsigned>(last); ++bit) {
      set.insert(bit);
    }
    return set;
  }

  constexpr bool contains(SyntaxKind kind) const {
    const auto bit = static_cast<unsigned>(kind);
    return (words_[bit / 64] >> (bit % 64) & 1U) != 0;
  }

  constexpr KindSet operator|(KindSet other) const {
    for (std::size_t index = 0; index < words_.size(); ++index) {
      other.words_[index] |= words_[index];
    }
    return other;
  }

private:
  constexpr void insert(unsigned bit) { words_[bit / 64] |= std::uint64_t{1} << (bit % 64); }

  std::array<std::uint64_t, 3> words_{};
};

} // namespace quoin::syntax
