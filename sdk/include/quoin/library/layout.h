#pragma once

#include <quoin/cast_geometry.h>
#include <quoin/engine.h>
#include <quoin/frame.h>
#include <quoin/regions.h>

/// The elements and services of the `layout` plugin that other plugins use.
namespace quoin {

/// An amount of space: a length, or a share of what is left.
struct Spacing : std::variant<Rel, Fr> {
  using variant::variant;
  Spacing(const variant& amount) : variant(amount) {}
};

/// Documents see a plain length or ratio where the amount is just that.
template <> struct Cast<Spacing> : Cast<std::variant<Rel, Fr>> {
  static Spacing from_value(const Value& value) { return Cast<Variant>::from_value(value); }
  static Value to_value(const Spacing& amount) {
    const Rel* length = std::get_if<Rel>(&amount);
    if (length != nullptr && length->ratio.is_zero()) {
      return length->fixed;
    }
    return length != nullptr && length->fixed.is_zero() ? Value(length->ratio)
                                                        : Cast<Variant>::to_value(amount);
  }
};

/// The size of a container or track.
using Sizing = Smart<std::variant<Rel, Fr>>;
/// The `stroke` of a container. A side that is `none` has no line.
using SideStrokes = PartialSides<std::optional<Stroke>>;

/// The service that lays content out into regions.
class QUOIN_API FlowLayouter {
public:
  static constexpr Name service{"quoin.flow-layouter/1"};

  virtual ~FlowLayouter() = default;
  /// Realizes and lays out any content. Gives at least one frame.
  virtual Fragment layout(Engine& engine, const Content& content, Locator locator,
                          const StyleChain& styles, const Regions& regions) = 0;
  /// Lays out a `box` element. A fractional width takes all of the region's.
  virtual Frame layout_box(Engine& engine, const Content& box, Locator locator,
                           const StyleChain& styles, Size region) = 0;
};

/// See `FlowLayouter::layout`.
inline Fragment layout_fragment(Engine& engine, const Content& content, Locator locator,
                                const StyleChain& styles, const Regions& regions) {
  return engine.library().service<FlowLayouter>().layout(engine, content, locator, styles, regions);
}

/// Lays content out without breaking it. What does not fit overflows.
inline Frame layout_frame(Engine& engine, const Content& content, Locator locator,
                          const StyleChain& styles, Region region) {
  return std::move(layout_fragment(engine, content, locator, styles, region).front());
}

/// Lays an element out into one frame.
using FrameLayouter = Frame (*)(Engine& engine, const Content& element, Locator locator,
                                const StyleChain& styles, Region region);
/// Lays an element out across regions.
using FragmentLayouter = Fragment (*)(Engine& engine, const Content& element, Locator locator,
                                      const StyleChain& styles, const Regions& regions);

namespace block {
inline constexpr Name element{"block"};
inline constexpr Field<Smart<Rel>> width{element, "width"};
inline constexpr Field<Sizing> height{element, "height"};
inline constexpr Field<bool> breakable{element, "breakable"};
inline constexpr Field<std::optional<Paint>> fill{element, "fill"};
inline constexpr Field<SideStrokes> stroke{element, "stroke"};
inline constexpr Field<PartialCorners<Rel>> radius{element, "radius"};
inline constexpr Field<PartialSides<Rel>> inset{element, "inset"};
inline constexpr Field<PartialSides<Rel>> outset{element, "outset"};
inline constexpr Field<Smart<Spacing>> above{element, "above"};
inline constexpr Field<Smart<Spacing>> below{element, "below"};
inline constexpr Field<bool> clip{element, "clip"};
inline constexpr Field<bool> sticky{element, "sticky"};
inline constexpr Field<std::optional<Content>> body{element, "body"};

/// In place of a body: an element, and the function that lays it out.
inline constexpr Field<Content> subject{element, "#subject"};
inline constexpr Field<std::variant<FrameLayouter, FragmentLayouter>> layouter{element,
                                                                               "#layouter"};

/// As `block(content)`.
inline Content of(Content content) { return Content(element, content.span()).with(body, content); }
/// For a default show rule: an unbreakable block that lays `source` out with `function`.
inline Content of(const Content& source, FrameLayouter function) {
  return Content(element, source.span(), 3)
      .with(breakable, false)
      .with(subject, source)
      .with(layouter, function);
}
/// Likewise for a block that may break.
inline Content of(const Content& source, FragmentLayouter function) {
  return Content(element, source.span(), 2).with(subject, source).with(layouter, function);
}
} // namespace block

/// A box also has `block`'s fields from `fill` to `outset`, and `clip`.
namespace box {
inline constexpr Name element{"box"};
inline constexpr Field<Sizing> width{element, "width"};
inline constexpr Field<Smart<Rel>> height{element, "height"};
/// How far to lower it: the `shift` of what documents know as its `baseline`.
inline constexpr Field<Rel> baseline{element, "#shift"};
inline constexpr Field<std::optional<Content>> body{element, "body"};
} // namespace box

namespace h {
inline constexpr Name element{"h"};
inline constexpr Field<Spacing> amount{element, "amount"};
inline constexpr Field<bool> weak{element, "weak"};

/// As `h(size, weak: is_weak)`.
inline Content of(Spacing size, bool is_weak = false) {
  Content result = Content(element).with(amount, size);
  return is_weak ? std::move(result).with(weak, true) : result;
}
} // namespace h

namespace v {
inline constexpr Name element{"v"};
inline constexpr Field<Spacing> amount{element, "amount"};
inline constexpr Field<bool> weak{element, "weak"};
/// If set, realization drops the spacing unless it directly follows a paragraph.
inline constexpr Field<bool> attach{element, "#attach"};
} // namespace v

namespace align {
inline constexpr Name element{"align"};
inline constexpr Field<Alignment> alignment{element, "alignment"};
inline constexpr Field<Content> body{element, "body"};
} // namespace align

namespace pad {
inline constexpr Name element{"pad"};
inline constexpr Field<Rel> left{element, "left"};
inline constexpr Field<Rel> top{element, "top"};
inline constexpr Field<Rel> right{element, "right"};
inline constexpr Field<Rel> bottom{element, "bottom"};
inline constexpr Field<Content> body{element, "body"};

inline Content of(Content content, const Sides<Rel>& padding) {
  return Content(element, content.span(), 5)
      .with(left, padding.left)
      .with(top, padding.top)
      .with(right, padding.right)
      .with(bottom, padding.bottom)
      .with(body, content);
}
} // namespace pad

namespace place {
enum class Scope : std::uint8_t { Column, Parent };
constexpr auto choices(Scope /*scope*/) { return std::array{"column", "parent"}; }

inline constexpr Name element{"place"};
inline constexpr Field<Smart<Alignment>> alignment{element, "alignment"};
inline constexpr Field<Scope> scope{element, "scope"};
inline constexpr Field<bool> floating{element, "float"};
inline constexpr Field<Content> body{element, "body"};
} // namespace place

namespace stack {
inline constexpr Name element{"stack"};
inline constexpr Field<Dir> dir{element, "dir"};
inline constexpr Field<std::optional<Spacing>> spacing{element, "spacing"};
/// Content and spacing.
inline constexpr Field<Array> children{element, "children"};
} // namespace stack

namespace repeat {
inline constexpr Name element{"repeat"};
inline constexpr Field<Content> body{element, "body"};
inline constexpr Field<Length> gap{element, "gap"};
} // namespace repeat

namespace hide {
inline constexpr Name element{"hide"};
inline constexpr Field<Content> body{element, "body"};
/// Whether frames made under these styles are to be hidden.
inline constexpr Field<bool> hidden{element, "#hidden"};
} // namespace hide

namespace page {
inline constexpr Name element{"page"};
inline constexpr Field<std::optional<Numbering>> numbering{element, "numbering"};
} // namespace page

namespace pagebreak {
inline constexpr Name element{"pagebreak"};
inline constexpr Field<bool> weak{element, "weak"};
/// Set on the break that ends the scope of a page's set rule: its styles are not those of an empty
/// page after it.
inline constexpr Field<bool> boundary{element, "#boundary"};
} // namespace pagebreak

/// What styles ask of any frame that is made under them: `hide` and `link`.
///
/// Whoever turns a realized element into a frame applies them: the flow to blocks, the paragraph to
/// text runs and boxes, an equation to its glyphs.
struct QUOIN_API FrameModifiers {
  std::optional<Destination> link;
  bool hidden = false;

  static FrameModifiers in(const StyleChain& styles);
  /// `link_outset` enlarges the clickable area, as for text between lines.
  void apply(Frame& frame, const Sides<Abs>& link_outset = {}) const;
  /// Runs `layout` under `styles` less the link, which then covers the result as a whole, and
  /// applies the modifiers to each frame.
  static Fragment around(const StyleChain& styles, Callback<Fragment(const StyleChain&)> layout);
};

} // namespace quoin
