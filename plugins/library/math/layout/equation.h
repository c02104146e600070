#pragma once

#include <quoin/library/text.h>

namespace quoin::plugins {

std::vector<InlinePiece> layout_inline_equation(Engine& engine, const Content& element,
                                                Locator locator, const StyleChain& styles,
                                                Size region);
Fragment layout_block_equation(Engine& engine, const Content& element, Locator locator,
                               const StyleChain& styles, const Regions& regions);

} // namespace quoin::plugins
