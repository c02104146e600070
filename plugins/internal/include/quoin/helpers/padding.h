#pragma once

#include <quoin/cast_geometry.h>
#include <quoin/frame.h>
#include <quoin/regions.h>

namespace quoin {

/// Space around content. Its ratios refer to the size with the padding.
struct Padding {
  Sides<RelAbs> sides;

  /// Sides that are not given are zero.
  static Padding of(const PartialSides<Rel>& given, const StyleChain& styles) {
    return {
        given.map([&](const Given<Rel>& side) { return side ? styles.resolve(*side) : RelAbs(); })};
  }

  bool is_zero() const { return sides == Sides<RelAbs>(); }
  Abs shrink(Axis axis, Abs outer) const {
    return outer - sides.sum_by_axis()[axis].relative_to(outer);
  }
  Size shrink(Size outer) const { return {shrink(Axis::X, outer.x), shrink(Axis::Y, outer.y)}; }

  /// The room inside the padding. `backlog` keeps the heights that the result borrows; it may be
  /// what `outer` borrows from.
  Regions shrink(Regions outer, std::vector<Abs>& backlog) const {
    if (outer.backlog.data() != backlog.data()) {
      backlog.assign(outer.backlog.begin(), outer.backlog.end());
    }
    for (Abs& height : backlog) {
      height = shrink(Axis::Y, height);
    }
    outer.size = shrink(outer.size);
    outer.full = shrink(Axis::Y, outer.full);
    outer.backlog = backlog;
    if (outer.last) {
      outer.last = shrink(Axis::Y, *outer.last);
    }
    return outer;
  }

  Abs grow(Axis axis, Abs inner) const {
    const RelAbs sum = sides.sum_by_axis()[axis];
    return (inner + sum.fixed) / (1 - sum.ratio.raw());
  }
  /// Puts the padding around a frame.
  void grow(Frame& frame) const {
    const Size size{grow(Axis::X, frame.width()), grow(Axis::Y, frame.height())};
    frame.set_size(size);
    frame.translate({sides.left.relative_to(size.x), sides.top.relative_to(size.y)});
  }
};

} // namespace quoin
