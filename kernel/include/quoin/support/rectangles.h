#pragma once

#include <quoin/registry.h>
#include <quoin/shape.h>

namespace quoin {

/// `StyledRectangle::shapes` and `clip_path`, by the rules of the main file's edition.
QUOIN_API std::vector<Shape> shapes_of(const StyledRectangle& rectangle, const Library& library);
QUOIN_API Path clip_path_of(const StyledRectangle& rectangle, const Library& library);

} // namespace quoin
