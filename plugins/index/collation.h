#pragma once

#include <quoin/draft/collation.h>
#include <quoin/registry.h>

namespace quoin::plugins {

std::unique_ptr<Collation> make_collation(const Library& library);

} // namespace quoin::plugins
