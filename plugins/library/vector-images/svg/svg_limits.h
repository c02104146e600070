#pragma once

#include <quoin/limits.h>

/// What an SVG image can run into, besides `data_depth` for its elements and references.
/// docs/limits.md says what each counts.
namespace quoin::limits {

/// What an SVG image draws, counting each use of a definition anew.
inline constexpr std::size_t svg_parts = std::size_t{1} << 24;
/// Parts inside each other, through all uses of definitions.
inline constexpr int svg_part_depth = 2048;
/// Those among them that are drawn apart first, for which a picture of pixels needs memory.
inline constexpr int svg_layer_depth = 64;
inline constexpr int svg_image_depth = 8;
/// A filter whose region would take more is drawn at a lower resolution.
inline constexpr std::size_t svg_filter_pixels = std::size_t{1} << 22;
inline constexpr std::size_t svg_filter_steps = 256;

} // namespace quoin::limits
