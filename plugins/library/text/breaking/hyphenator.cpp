#include "breaking/hyphenator.h"

#include "characters.h"
#include "data_file.h"

#include <unicode/uchar.h>

namespace quoin::plugins {
namespace {

enum HeaderField : std::uint8_t { FewestBefore, FewestAfter, RootNode };
constexpr std::size_t most_known_words = 1 << 17;

std::vector<std::uint32_t> read_patterns(const Library& library, std::string_view language) {
  if (!std::ranges::all_of(language, is_ascii_letter)) {
    return {};
  }
  return read_data_file<std::uint32_t>(
      library,
      concat("hyphenation/", language == "nb" || language == "nn" ? "no" : language, ".trie"));
}

} // namespace

Hyphenator::Hyphenator(const Library& library, std::string_view language)
    : table_(read_patterns(library, language)),
      shortest_word_(table_.empty() ? SIZE_MAX
                                    : std::size_t{number(FewestBefore)} + number(FewestAfter)) {}

/// Empty if a damaged file points past its end.
std::span<const std::uint32_t> Hyphenator::numbers(std::size_t position, std::size_t count) const {
  return position + count <= table_.size() ? std::span(table_).subspan(position, count)
                                           : std::span<const std::uint32_t>();
}

std::uint64_t Hyphenator::division_bits(std::string_view word) {
  const Hash key = hash_bytes(word);
  if (const std::uint64_t* known = known_words_.find(key)) {
    return *known;
  }
  if (known_words_.size() >= most_known_words) {
    known_words_.clear();
  }
  std::uint64_t bits = 0;
  for (const std::size_t offset : find_divisions(word)) {
    bits |= std::uint64_t{1} << offset;
  }
  return known_words_[key] = bits;
}

std::vector<std::size_t> Hyphenator::find_divisions(std::string_view word) const {
  std::u32string letters = U".";
  for (std::size_t offset = 0; offset < word.size();) {
    letters += static_cast<char32_t>(u_tolower(static_cast<UChar32>(decode_next(word, offset))));
  }
  letters += U'.';
  // The weight before each of these letters; an odd one allows a hyphen.
  std::vector<std::uint32_t> weights(letters.size() + 1);
  for (std::size_t start = 0; start < letters.size(); ++start) {
    std::size_t node = number(RootNode);
    for (std::size_t index = start; index < letters.size(); ++index) {
      const std::span<const std::uint32_t> edges = numbers(node + 2, number(node + 1));
      const auto edge = std::ranges::lower_bound(edges, letters[index]);
      if (edge == edges.end() || *edge != letters[index]) {
        break;
      }
      node = number(node + 2 + edges.size() + static_cast<std::size_t>(edge - edges.begin()));
      const std::size_t list = number(node);
      for (std::size_t step = 0; list != 0 && step < number(list) && start + step < weights.size();
           ++step) {
        weights[start + step] = std::max(weights[start + step], number(list + 1 + step));
      }
    }
  }
  std::vector<std::size_t> divisions;
  const std::size_t count = letters.size() - 2;
  for (std::size_t before = 0, offset = 0; before < count; ++before, decode_next(word, offset)) {
    if (before >= number(FewestBefore) && count - before >= number(FewestAfter) &&
        weights[before + 1] % 2 == 1) {
      divisions.push_back(offset);
    }
  }
  return divisions;
}

} // namespace quoin::plugins
