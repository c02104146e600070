#pragma once

#include <quoin/draft/page_breaker.h>

namespace quoin::plugins {

/// How much to keep free on each page, so that the pages come out as even as they can.
std::vector<Abs> plan_reserves(const Galley& galley, Abs font_size);

} // namespace quoin::plugins
