#pragma once

#include <quoin/library/layout.h>

/// A frame is never larger than the region that it was made for, however much it holds. These look
/// at what it holds.
namespace quoin::plugins {

/// How far the content reaches past the frame's two sides, together.
Abs sideways_overflow(const Frame& frame);
/// Whether a frame that cannot break only seems to fit the first of `regions`, because it was cut
/// to that height, and should wait for a higher one.
bool is_squeezed(const Frame& frame, const Regions& regions, const StyleChain& styles);

} // namespace quoin::plugins
