#pragma once

#include <quoin/library/layout.h>

/// The fields that only this plugin reads, and the declarations of its elements.
namespace quoin::plugins {

namespace columns {
inline constexpr Name element{"columns"};
inline constexpr Field<Positive> count{element, "count"};
inline constexpr Field<Rel> gutter{element, "gutter"};
inline constexpr Field<Content> body{element, "body"};
} // namespace columns

namespace colbreak {
inline constexpr Name element{"colbreak"};
inline constexpr Field<bool> weak{element, "weak"};
} // namespace colbreak

namespace placement {
inline constexpr Field<Length> clearance{place::element, "clearance"};
inline constexpr Field<Rel> dx{place::element, "dx"};
inline constexpr Field<Rel> dy{place::element, "dy"};
inline constexpr Name flush{"place.flush"};
} // namespace placement

void declare_arrangement(Registry& registry);
void declare_containers(Registry& registry);
void declare_measuring(Registry& registry);
void declare_page(Registry& registry);
void declare_stack(Registry& registry);
void declare_transforms(Registry& registry);

/// The default show rule of an element that `Function` lays out as a block.
template <auto Function>
Content show_as_block(Engine& /*engine*/, const Content& element, const StyleChain& /*styles*/) {
  return block::of(element, Function);
}

} // namespace quoin::plugins
