#pragma once

#include <quoin/geometry.h>
#include <quoin/hash_map.h>
#include <quoin/span.h>
#include <quoin/value.h>

namespace quoin {

class Engine;

/// Identifies one occurrence of an element in the document, across layout passes and edits.
class Location {
public:
  static constexpr Type type{Name("location"), "location"};

  constexpr explicit Location(Hash identity) : identity_(identity) {}
  /// A location derived from this one, for something that belongs to the same element.
  constexpr Location variant(std::uint64_t number) const {
    return Location(mix(identity_, number));
  }
  constexpr Hash hash() const { return identity_; }
  constexpr bool operator==(const Location&) const = default;
  QUOIN_API static std::string repr(const Library& library);

private:
  Hash identity_;
};

/// A point on a page. Pages count from 1.
struct Position {
  std::size_t page = 1;
  Point point;
  Hash hash() const { return hash_all(page, point); }
  bool operator==(const Position&) const = default;
};

/// The source of locations for one piece of layout.
///
/// Each piece gets a locator of its own from a `LocatorSequence`. Laying the same piece out again,
/// say to measure it first, takes a copy of the same locator, and so yields the same locations.
struct Locator {
  Hash path = 0;
  /// Set while content is only measured: its elements then borrow the locations of their closest
  /// equals in the document after this one.
  std::optional<Location> measuring_at;

  /// A locator for content that belongs to `owner`, wherever it is laid out.
  static Locator belonging_to(Location owner) { return {owner.hash(), std::nullopt}; }
  Hash hash() const { return hash_all(path, measuring_at); }
};

/// Splits a locator among children.
class QUOIN_API LocatorSequence {
public:
  explicit LocatorSequence(Locator parent) : parent_(parent) {}

  /// Keys need not differ, but the more they do, the more layout survives an edit. A child's span
  /// is a good key.
  Locator next(Hash key) {
    return {mix(mix(parent_.path, key), seen_[key]++), parent_.measuring_at};
  }
  Locator next(Span span) { return next(span.hash()); }
  /// Undoes the last `next` with this key.
  void take_back(Hash key) { --seen_[key]; }
  /// A location for an element whose hash is `key`.
  Location next_location(Engine& engine, Hash key);

private:
  Locator parent_;
  HashMap<std::uint32_t> seen_;
};

} // namespace quoin
