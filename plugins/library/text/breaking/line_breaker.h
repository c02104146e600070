#pragma once

#include <quoin/draft/line_breaker.h>
#include <quoin/registry.h>

namespace quoin::plugins {

std::unique_ptr<LineBreaker> make_line_breaker(const Library& library);

} // namespace quoin::plugins
