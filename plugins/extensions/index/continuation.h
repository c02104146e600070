#pragma once

#include "elements.h"

namespace quoin::plugins {

/// A block of `body`. Each part of it after a break starts with `head`.
Content with_continued_head(const Content& body, const Content& head, const StyleChain& styles);

} // namespace quoin::plugins
