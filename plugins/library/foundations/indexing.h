#pragma once

#include <quoin/cast.h>
#include <quoin/support/names.h>

namespace quoin::plugins {

/// For the arguments of `slice`. Up to Typst 0.14, it took both.
inline void require_one_bound(const Call& call, Given<std::optional<std::int64_t>> end,
                              Given<std::int64_t> count) {
  if (end && *end && count && is_since_0_15(call)) {
    throw Error("a slice takes `end` or `count`, but not both");
  }
}

/// How documents index a sequence: from zero, or from the end if the index is negative.
struct Indexing {
  std::size_t size;
  /// For messages: "an array".
  const char* title;

  struct Slice {
    std::size_t start;
    std::size_t length;
  };

  /// The offset of an item, or of the end if that is allowed.
  std::optional<std::size_t> find(std::int64_t index, bool end_allowed = false) const {
    const auto length = static_cast<std::int64_t>(size);
    const std::int64_t offset = index < 0 ? length + index : index;
    const bool inside = offset >= 0 && (offset < length || (end_allowed && offset == length));
    return inside ? std::optional<std::size_t>(offset) : std::nullopt;
  }

  /// What to give for an index that `find` rejects.
  Value fall_back(std::int64_t index, const Given<Value>& fallback) const {
    if (!fallback) {
      throw out_of_bounds(index).hint("`default:` gives a value for this case");
    }
    return *fallback;
  }

  /// What to give for the first or last item of an empty sequence.
  Value fall_back(const Given<Value>& fallback) const {
    if (!fallback) {
      throw Error(concat("expected ", title, " that is not empty"))
          .hint("`default:` gives a value for this case");
    }
    return *fallback;
  }

  std::size_t boundary(std::int64_t index) const {
    if (const std::optional<std::size_t> offset = find(index, true)) {
      return *offset;
    }
    throw out_of_bounds(index);
  }

  /// The arguments of `slice`; `end` wins over `count`.
  Slice slice(std::int64_t start, Given<std::optional<std::int64_t>> end,
              Given<std::int64_t> count) const {
    const std::size_t from = boundary(start);
    std::size_t to = size;
    if (const std::optional<std::int64_t> index = end.value_or(std::nullopt)) {
      to = boundary(*index);
    } else if (count) {
      const std::int64_t most =
          std::numeric_limits<std::int64_t>::max() - static_cast<std::int64_t>(from);
      to = boundary(static_cast<std::int64_t>(from) + std::min(*count, most));
    }
    return {from, std::max(from, to) - from};
  }

private:
  Error out_of_bounds(std::int64_t index) const {
    return Error(concat("index ", index, " is out of bounds for ", title, " of length ", size));
  }
};

} // namespace quoin::plugins
