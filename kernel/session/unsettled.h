#pragma once

#include "kernel/runtime/runtime.h"

namespace quoin {

/// Warns that layout did not settle, and at each place whose question got another answer than the
/// pass itself gives. The runtime's introspector describes that pass, and `before` the one before.
void warn_of_unsettled(Runtime& runtime, const MemoEntry& pass, Introspector before);

} // namespace quoin
