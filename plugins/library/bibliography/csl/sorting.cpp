#include "csl/sorting.h"

#include <unicode/ucol.h>

#include <numeric>

namespace quoin::csl {
namespace {

/// Compares text by its letters, whatever their case, and digits as numbers.
class Collation {
public:
  std::weak_ordering compare(std::string_view left, std::string_view right) {
    if (is_digits(left) && is_digits(right)) {
      return std::pair(left.size(), left) <=> std::pair(right.size(), right);
    }
    UErrorCode status = U_ZERO_ERROR;
    if (!collator_) {
      collator_.reset(ucol_open("", &status));
      ucol_setAttribute(collator_.get(), UCOL_NUMERIC_COLLATION, UCOL_ON, &status);
      ucol_setAttribute(collator_.get(), UCOL_STRENGTH, UCOL_SECONDARY, &status);
    }
    const int order = ucol_strcollUTF8(collator_.get(), left.data(), static_cast<int>(left.size()),
                                       right.data(), static_cast<int>(right.size()), &status);
    if (U_FAILURE(status) != 0) {
      throw Error(concat("cannot sort the works: ", u_errorName(status)));
    }
    return order <=> 0;
  }

private:
  static bool is_digits(std::string_view text) {
    return text.find_first_not_of("0123456789") == std::string_view::npos;
  }

  /// Opened on demand, which spares numeric styles the time.
  std::unique_ptr<UCollator, decltype(&ucol_close)> collator_{nullptr, ucol_close};
};

} // namespace

std::vector<std::size_t> sorted_order(const Setup& setup, const Layout& layout,
                                      std::span<const Subject> subjects) {
  std::vector<std::size_t> order(subjects.size());
  std::iota(order.begin(), order.end(), 0);
  const std::size_t key_count = layout.sort.size();
  // Later keys only break ties, so most are never written.
  std::vector<std::optional<std::string>> keys(subjects.size() * key_count);
  const auto key_of = [&](std::size_t subject, std::size_t key) -> const std::string& {
    std::optional<std::string>& known = keys[subject * key_count + key];
    if (!known) {
      known = Renderer(setup, layout, subjects[subject]).sort_key(layout.sort[key]);
      known->erase(0, known->find_first_not_of(" \"'[("));
    }
    return *known;
  };
  Collation collation;
  std::ranges::stable_sort(order, [&](std::size_t left, std::size_t right) {
    for (std::size_t key = 0; key < key_count; ++key) {
      const std::string& first = key_of(left, key);
      const std::string& second = key_of(right, key);
      if (first.empty() != second.empty()) {
        return second.empty();
      }
      if (const std::weak_ordering relation = collation.compare(first, second); relation != 0) {
        return (relation < 0) != layout.sort[key].descending;
      }
    }
    return false;
  });
  return order;
}

} // namespace quoin::csl
