#pragma once

#include <quoin/document.h>

namespace quoin::plugins::pdf {

/// All that the file has of a page, in the coordinates of its frame: the bleed, and room for crop
/// marks if they are asked for.
Rect medium_of(const Page& page, const Library& library);
/// Empty unless they are asked for.
Frame crop_marks(const Page& page, const Library& library);

} // namespace quoin::plugins::pdf
