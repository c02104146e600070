#pragma once

#include <quoin/content.h>

namespace quoin {

/// The `key` of a second start tag of an element, which stands where the element is printed. If
/// that is another page than its first tag's, the element counts as being there.
inline constexpr Hash relocation_key = 0x7265'6C6F'6361'7465;

inline Tag relocation_of(const Tag& start) {
  return {start.element, start.location, relocation_key};
}

} // namespace quoin
