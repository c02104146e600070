#pragma once

#include "terms.h"

namespace quoin::plugins {

/// A `quoin.index.page` for each page or range of pages with a mention. In a format without pages,
/// the mentions are counted instead.
std::vector<Content> list_pages(Engine& engine, std::span<const Term::Mention> mentions,
                                const StyleChain& styles, Span span);

} // namespace quoin::plugins
