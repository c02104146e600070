#pragma once

#include "paragraph/paragraph.h"
#include "shaping/shaper.h"

namespace quoin::plugins {

/// Splits a collected paragraph's text wherever its direction or script changes, and shapes it.
void shape_pieces(Shaper& shaper, Paragraph& paragraph);

/// The order from left to right of things with these bidirectional levels.
std::vector<std::int32_t> visual_order(std::span<const std::uint8_t> levels);

} // namespace quoin::plugins
