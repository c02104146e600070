#pragma once

#include <quoin/engine.h>

namespace quoin {

/// Does work for an element outside of its show rule, as its layout does. Warnings that have no
/// place of their own are reported at `span`.
QUOIN_API void run_at(Engine& engine, Span span, Callback<void()> work);

} // namespace quoin
