#pragma once

#include "kernel/value/budget.h"

#include <quoin/limits.h>

namespace quoin {

/// One step of a walk into a value. A script can nest values without end, and with sharing, a small
/// one can stand for a huge tree; so each step counts against a limit and the budget.
class Descent {
public:
  explicit Descent(int limit = limits::value_depth) : level_(thread_.depth, limit, {}, "values") {
    if (thread_.budget != nullptr) {
      thread_.budget->check();
    }
  }

  /// Makes the walks on this thread stop with that budget.
  static void obey(const Budget* budget) { thread_.budget = budget; }

private:
  /// Each compiler has a thread of its own, and these walks are not told which compiler they serve.
  struct PerThread {
    int depth;
    const Budget* budget;
  };
  [[gnu::tls_model("initial-exec")]] static inline thread_local PerThread thread_{};

  Nesting level_;
};

} // namespace quoin
