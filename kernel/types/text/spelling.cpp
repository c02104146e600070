#include <quoin/support/ascii.h>
#include <quoin/support/spelling.h>

#include <algorithm>
#include <cctype>
#include <numeric>

namespace quoin {
namespace {

/// The fewest insertions, deletions, replacements and swaps of neighbours between two words.
std::size_t edit_distance(std::string_view first, std::string_view second) {
  const auto alike = [](char one, char other) {
    return ascii_lowercase(one) == ascii_lowercase(other);
  };
  std::vector<std::size_t> older(second.size() + 1);
  std::vector<std::size_t> previous(second.size() + 1);
  std::vector<std::size_t> current(second.size() + 1);
  std::iota(current.begin(), current.end(), 0);
  for (std::size_t row = 1; row <= first.size(); ++row) {
    std::swap(older, previous);
    std::swap(previous, current);
    current[0] = row;
    for (std::size_t column = 1; column <= second.size(); ++column) {
      const std::size_t replaced =
          previous[column - 1] + (alike(first[row - 1], second[column - 1]) ? 0 : 1);
      current[column] = std::min({replaced, previous[column] + 1, current[column - 1] + 1});
      if (row > 1 && column > 1 && alike(first[row - 1], second[column - 2]) &&
          alike(first[row - 2], second[column - 1])) {
        current[column] = std::min(current[column], older[column - 2] + 1);
      }
    }
  }
  return current.back();
}

} // namespace

std::optional<std::string> nearest_name(std::string_view written,
                                        std::span<const std::string> candidates) {
  constexpr std::size_t longest_name = 100;
  std::size_t allowed = written.size() > longest_name ? 0 : (written.size() + 1) / 3 + 1;
  std::optional<std::string> nearest;
  for (const std::string& candidate : candidates) {
    const std::size_t gap =
        std::max(written.size(), candidate.size()) - std::min(written.size(), candidate.size());
    const std::size_t distance =
        gap < allowed && candidate != written ? edit_distance(written, candidate) : allowed;
    if (distance < allowed) {
      allowed = distance;
      nearest = candidate;
    }
  }
  return nearest;
}

Error suggest(Error error, std::string_view written, std::span<const std::string> candidates) {
  const std::optional<std::string> nearest = nearest_name(written, candidates);
  return nearest ? std::move(error).hint(concat("did you mean `", *nearest, "`?"))
                 : std::move(error);
}

} // namespace quoin
