#pragma once

#include <quoin/elements/shared_fields.h>
#include <quoin/library/layout.h>

/// The fields that only this plugin reads, and the declarations of its elements.
namespace quoin::plugins {

namespace columns {
inline constexpr auto element = known::columns;
inline constexpr auto count = known::column_count;
inline constexpr Field<Rel> gutter{element, "gutter"};
inline constexpr Field<bool> balanced{element, "balanced"};
inline constexpr Field<Content> body{element, "body"};
} // namespace columns

namespace colbreak {
inline constexpr auto element = known::colbreak;
inline constexpr Field<bool> weak{element, "weak"};
} // namespace colbreak

namespace placement {
inline constexpr Field<Length> clearance{place::element, "clearance"};
inline constexpr Field<Rel> dx{place::element, "dx"};
inline constexpr Field<Rel> dy{place::element, "dy"};
inline constexpr auto flush = known::flush;
} // namespace placement

namespace wrapping {
struct Position {
  FixedAlign side = FixedAlign::End;
  Abs gap;

  Hash hash() const { return hash_all(side, gap); }
};
/// On the block that `quoin.wrap` becomes.
inline constexpr Field<Position> position{block::element, "#wrapped"};
} // namespace wrapping

void declare_arrangement(Registry& registry);
void declare_containers(Registry& registry);
void declare_measuring(Registry& registry);
void declare_page(Registry& registry);
void declare_stack(Registry& registry);
void declare_transforms(Registry& registry);
void declare_wrap(Registry& registry);

/// The default show rule of an element that `Function` lays out as a block.
template <auto Function>
Content show_as_block(Engine& /*engine*/, const Content& element, const StyleChain& /*styles*/) {
  return block::of(element, Function);
}

} // namespace quoin::plugins
