#pragma once

#include <quoin/frame.h>

/// Content that stands beside the flow does not come between an element and the one that it
/// `follows`.
namespace quoin::aside {

/// For show rules: set on what such content is realized to.
inline constexpr Field<bool> flag{Id(), "#aside"};

/// For queries: the tags around its frame have this location, and the first has a `key`.
inline constexpr Location location{Id("aside").hash()};

inline void mark(Frame& frame) {
  frame.prepend(std::array{Item({}, Tag{.location = location, .key = 1, .introspectable = false})});
  frame.push({}, Tag{.location = location, .introspectable = false});
}

} // namespace quoin::aside
