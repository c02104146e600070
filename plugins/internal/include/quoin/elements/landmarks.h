#pragma once

#include <quoin/frame.h>

/// Tags that tell a reader of finished pages, such as `quoin proof`, what a stretch of them is.
/// Neither queries nor exporters see them.
namespace quoin::landmark {

enum class Role : std::uint8_t {
  /// What lies between a page's margins. The tags stand at its top left and bottom right corner.
  PageBody,
  /// What the document has moved out of its place.
  Shifted,
  EquationNumber,
};

inline constexpr Name element{"landmark"};
inline constexpr Field<Role> role{element, "#role"};

inline Tag end_of(Role played) {
  return {.location = Location(mix(element.hash(), hash_of(played))), .introspectable = false};
}

inline Tag start_of(Role played) {
  Tag tag = end_of(played);
  tag.element = Content(element).with(role, played);
  return tag;
}

/// Marks all of `frame`.
inline void mark(Frame& frame, Role played) {
  if (!frame.empty()) {
    frame.prepend(std::array{Item({}, start_of(played))});
    frame.push({}, end_of(played));
  }
}

} // namespace quoin::landmark
