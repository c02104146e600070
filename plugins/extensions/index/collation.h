#pragma once

#include <quoin/registry.h>
#include <quoin/services/collation.h>

namespace quoin::plugins {

std::unique_ptr<Collation> make_collation(const Library& library);

} // namespace quoin::plugins
