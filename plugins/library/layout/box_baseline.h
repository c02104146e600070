#pragma once

#include <quoin/library/layout.h>

namespace quoin::plugins {

/// Which line of a box meets the baseline of the text around it. Set rules may give either part.
struct BoxBaseline {
  /// `auto` is the baseline of the box's own content.
  Given<Smart<Alignment>> at;
  /// How far the box is lowered from there.
  Given<Rel> shift;

  static void describe(Expected& expected);
  static bool accepts(const Value& value);
  static BoxBaseline from_value(const Value& value);
  Value to_value() const;
  BoxBaseline fold(const BoxBaseline& outer) const {
    return {at ? at : outer.at, shift ? shift : outer.shift};
  }
  Hash hash() const { return hash_all(at, shift); }
};

/// Declares `baseline`. Its shift is also kept as `box::baseline`, which other plugins know.
void declare_box_baseline(Element& box);
/// Gives the finished frame of a `box` element the baseline that it asks for.
void place_on_baseline(Frame& frame, const Content& box, const StyleChain& styles);

} // namespace quoin::plugins
