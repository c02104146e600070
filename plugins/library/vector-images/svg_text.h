#pragma once

#include <quoin/font.h>

/// Makes up for what the renderer does not know of SVG's text.
namespace quoin::plugins {

/// Where text has a list of positions, gives each letter a `tspan` with its own. The text must be
/// well-formed.
std::string spread_letters(std::string_view svg);
/// For a picture whose text is mostly in a font with these metrics.
std::string text_style_sheet(const FontMetrics& metrics);

} // namespace quoin::plugins
