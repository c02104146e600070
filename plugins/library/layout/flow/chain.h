#pragma once

#include <quoin/services/chain_layouter.h>

#include <memory>

namespace quoin::plugins {

std::unique_ptr<ChainLayouter> make_chain_layouter(const Library& library);

} // namespace quoin::plugins
