#pragma once

#include "cli/options.h"
#include "kernel/tooling/compiler.h"

/// What `compile` and `watch` do with each compilation.
namespace quoin::cli {

struct Export {
  Outcome outcome;
  /// The names of the output's files; nothing after a failure.
  std::optional<std::vector<std::string>> files;
};

/// Compiles, prints the messages, and after a success writes the output and its list of
/// dependencies. It gives up as soon as `is_outdated`, or on an interrupt.
Export export_and_report(Compiler& compiler, const Options& options, const Job& job,
                         const std::string& output_name, Callback<bool()> is_outdated);

/// Starts a viewer for a file or address, and does not wait for it. An empty name picks the
/// system's.
void open_viewer(const std::string& viewer, const std::string& subject);

/// While it lives, an interrupt only asks the work to stop, so that nothing half-written is left. A
/// second one ends the process.
class InterruptGuard {
public:
  InterruptGuard();
  InterruptGuard(const InterruptGuard&) = delete;
  InterruptGuard& operator=(const InterruptGuard&) = delete;
  /// Ends the process by the signal, if one came.
  ~InterruptGuard();

  static bool was_interrupted();
};

} // namespace quoin::cli
