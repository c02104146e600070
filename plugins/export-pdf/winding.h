#pragma once

#include <quoin/shape.h>

namespace quoin::plugins::pdf {

/// The same outline with its outer contours running anticlockwise on the page, as those of CFF do.
/// Where outlines of opposite directions overlap in one glyph, they cancel and leave a hole.
Path wound_anticlockwise(const Path& outline);

} // namespace quoin::plugins::pdf
