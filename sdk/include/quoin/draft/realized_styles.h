#pragma once

#include <quoin/content.h>

namespace quoin {

/// The styles that were in force where an element of a tag or a query stood; null for content that
/// was never realized.
QUOIN_API const StyleChain* styles_at(const Content& element);

} // namespace quoin
