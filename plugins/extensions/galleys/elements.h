#pragma once

#include <quoin/library/layout.h>

namespace quoin::plugins {

namespace send {
enum class Way : std::uint8_t { Preceding, Following };
constexpr auto choices(Way /*way*/) { return std::array{"preceding", "following"}; }
using Key = std::variant<std::int64_t, double, Str>;

inline constexpr Name element{"quoin.send"};
inline constexpr Field<Str> name{element, "name"};
inline constexpr Field<Smart<Way>> to{element, "to"};
inline constexpr Field<std::optional<Key>> key{element, "key"};
inline constexpr Field<Content> body{element, "body"};
} // namespace send

namespace receive {
inline constexpr Name element{"quoin.receive"};
inline constexpr Field<Str> name{element, "name"};
inline constexpr Field<Smart<Rel>> width{element, "width"};
inline constexpr Field<Sizing> height{element, "height"};
inline constexpr Field<Content> separator{element, "separator"};
/// The language at it, in whose order keys are sorted.
inline constexpr Field<Locale> locale{element, "#locale"};
} // namespace receive

/// The sends or receivers of one galley.
inline Selector named(Id element, const Str& name) {
  return Selector(element, Dict::of({{"name", name}}));
}

} // namespace quoin::plugins
