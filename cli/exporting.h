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

/// Compiles, prints the messages, writes the output after a success, and lists the dependencies. It
/// gives up on an interrupt. `while_waiting` is called about a hundred times a second.
Export export_and_report(Compiler& compiler, const Options& options, const Job& job,
                         const std::string& output_name, Callback<void()> while_waiting);

/// Starts a viewer for a file or address, and does not wait for it. An empty name picks the
/// system's.
void open_viewer(const std::string& viewer, const std::string& subject);

} // namespace quoin::cli
