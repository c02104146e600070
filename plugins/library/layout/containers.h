#pragma once

#include <quoin/library/layout.h>

namespace quoin::plugins {

Frame layout_box(Engine& engine, const Content& box, Locator locator, const StyleChain& styles,
                 Size region);
/// Lays out a `block` element in one piece.
Frame layout_whole_block(Engine& engine, const Content& block, Locator locator,
                         const StyleChain& styles, Region region);
/// Lays out a `block` element that may break.
Fragment layout_breaking_block(Engine& engine, const Content& block, Locator locator,
                               const StyleChain& styles, const Regions& regions);

} // namespace quoin::plugins
