#pragma once

#include "cli/options.h"
#include "kernel/tooling/compiler.h"

namespace quoin::cli {

/// The defaults, then the user's file, the project's, the one named by flag, the environment and
/// the flags. Throws if any of them is faulty.
Config load_config(const Options& options);

/// Where a user's own plugins are installed.
std::string user_plugin_folder();

/// The input's path from the project's root. Throws if it does not exist or lies outside.
std::string main_file(const Options& options, const Config& config);
/// Gives the compiler what is on standard input, if that is the input.
void supply_standard_input(const Options& options, Compiler& compiler);

/// Spares a process that is about to end the time of freeing all that a compiler holds.
inline Compiler& keep_until_exit(std::unique_ptr<Compiler> compiler) { return *compiler.release(); }

/// What to export, by the flags and the output's name.
Job make_job(const Options& options, const Config& config);
/// The name given, or else the input's with the format's extension.
std::string output_name(const Options& options, const Job& job);

} // namespace quoin::cli
