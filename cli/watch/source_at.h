#pragma once

#include <quoin/frame.h>

namespace quoin::cli {

/// Where the topmost text, image or shape at a point of the frame was written.
Span source_at(const Frame& frame, Point point);

} // namespace quoin::cli
