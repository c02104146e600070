#pragma once

#include <quoin/cast.h>

namespace quoin {

/// A version with any number of components; missing ones count as zero.
struct QUOIN_API Version {
  static constexpr Type type{Name("version"), "version"};

  std::vector<std::uint32_t> components;

  /// The release of Typst whose language Quoin follows.
  static Version of_language() { return {{0, 15, 1}}; }
  /// `1.2.3`.
  std::string text() const;
  std::string display() const { return text(); }

  std::optional<Value> field(std::string_view name) const;
  std::optional<std::partial_ordering> compare(const Value& other) const;
  std::string repr(const Library& library) const;
  Hash hash() const { return hash_of(components); }
  bool operator==(const Version& other) const;
};

} // namespace quoin
