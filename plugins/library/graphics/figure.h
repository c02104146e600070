#pragma once

#include <quoin/library/layout.h>

/// What the elements that draw one outline have in common. They share these fields by name.
namespace quoin::plugins::figure {

using Coordinates = Axes<Rel>;

inline constexpr Name polygon{"polygon"};
inline constexpr Field<std::optional<Paint>> fill{polygon, "fill"};
inline constexpr Field<FillRule> fill_rule{polygon, "fill-rule"};
inline constexpr Field<Smart<std::optional<Stroke>>> stroke{polygon, "stroke"};

void declare_stroke(Element& element);
/// Declares `fill`, `fill-rule` and `stroke`.
Element& declare_paints(Element& element);

/// The path with the element's fill and stroke.
Shape painted(const Content& element, const StyleChain& styles, Path path);
/// An empty frame. Throws if the size is not finite.
Frame frame_of(const Content& element, Size size);
/// A frame that holds the painted path, and reaches from the origin to `extent`.
Frame draw(const Content& element, const StyleChain& styles, Path path, Point extent);

inline Point resolve(const Coordinates& point, const StyleChain& styles, Size region) {
  return {styles.resolve(point.x).relative_to(region.x),
          styles.resolve(point.y).relative_to(region.y)};
}

template <FrameLayouter Layout>
Content show(Engine& /*engine*/, const Content& element, const StyleChain& /*styles*/) {
  return block::of(element, Layout);
}

} // namespace quoin::plugins::figure
