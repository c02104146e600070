#pragma once

#include "paragraph/paragraph.h"

namespace quoin::plugins {

/// Fills a paragraph that has only its settings with the text and pieces of `children`. Boxes and
/// other inline elements are laid out now, unless their width depends on their line.
void collect_pieces(Engine& engine, std::span<const Realized> children, LocatorSequence& locators,
                    Size region, Paragraph& paragraph);

/// Lays out a `box` element and moves it as its surrounding text is moved.
Frame layout_inline_box(Engine& engine, const Realized& box, Locator locator, Size region);

} // namespace quoin::plugins
