#pragma once

#include <quoin/engine.h>

namespace quoin {

/// Whether `span` is a float as it was typed, such as `1.5`, and not something computed.
QUOIN_API bool is_float_literal(Engine& engine, Span span);

} // namespace quoin
