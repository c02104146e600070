#pragma once

#include "cli/options.h"

#include <thread>

/// Work is first asked to stop. What does not within a tenth of a second, such as a library's long
/// call, ends with the process, and no half-written file is left either way.
namespace quoin::cli {

/// Does that for Ctrl-C and SIGTERM while it lives. There may be one at a time.
class InterruptGuard {
public:
  InterruptGuard();
  InterruptGuard(const InterruptGuard&) = delete;
  InterruptGuard& operator=(const InterruptGuard&) = delete;
  /// Ends the process by the signal, if one came.
  ~InterruptGuard();

  static bool was_interrupted();

private:
  std::thread watchdog_;
};

/// Does it for the limits of time and memory. Call it while waiting for the compiler.
void exit_if_overdue(const Compiler& compiler, const Options& options);

} // namespace quoin::cli
