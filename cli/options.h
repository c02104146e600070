#pragma once

#include "kernel/tooling/compiler.h"

#include <optional>

namespace quoin::cli {

enum class ExitStatus : std::uint8_t { Success = 0, FaultyDocument = 1, WrongCall = 2 };

/// A key of the configuration that a flag sets.
struct Override {
  std::string path;
  ConfigValue value;
  std::string flag;
};

/// What the command line says. A command reads the parts that it has flags for.
struct Options {
  /// Runs the chosen command. An `Error` that it throws stands for a wrong call.
  ExitStatus (*command)(const Options&) = nullptr;

  std::string input;
  std::string output;
  std::string format;
  std::string pages;
  std::string config_file;
  std::vector<Override> overrides;

  std::string diagnostic_format = "human";
  std::string color = "auto";
  bool deny_warnings = false;

  std::string dependencies_file;
  std::string dependencies_format = "json";
  /// Empty for the system's viewer.
  std::optional<std::string> viewer;

  std::string timings_file;
  bool verbose = false;
  bool preview = false;
  std::optional<int> port;
  bool no_serve = false;
  bool no_reload = false;

  std::string data_file;
  std::string delimiter;
  std::string encoding;
  /// From 1; 0 to find it.
  std::size_t header_line = 0;
  std::string shard;
  bool skip_existing = false;

  std::vector<std::string> files;
  bool only_checks = false;
  std::size_t line_width = 100;

  std::string main_document;
  /// The code that `query` or `eval` runs.
  std::string expression;
  std::string target = "paged";
  std::string field;
  bool only_one = false;
  bool pretty = false;
  bool variants = false;
  bool installs_fonts = false;

  /// What a command other than those on documents acts on: a plugin, a package, a shell.
  std::string subject;
  std::string plugin_kind;
  bool is_flowing = false;
};

/// A command as its help describes it.
struct Usage {
  struct Flag {
    /// With their dashes; none for a positional argument.
    std::vector<std::string> names;
    /// Empty if it takes no value.
    std::string value;
    std::string description;
  };
  std::string name;
  std::string description;
  std::vector<Flag> flags;
  std::vector<Usage> commands;
};

Usage describe_command_line();

/// Gives a status instead if the call is wrong, or only asks for help.
std::variant<Options, ExitStatus> parse_command_line(int count, char** arguments);

ExitStatus run_compile(const Options& options);
ExitStatus run_watch(const Options& options);
ExitStatus run_batch(const Options& options);
ExitStatus run_query(const Options& options);
ExitStatus run_eval(const Options& options);
ExitStatus run_info(const Options& options);
ExitStatus run_format(const Options& options);
ExitStatus run_language_server(const Options& options);
ExitStatus run_check(const Options& options);
ExitStatus run_proof(const Options& options);
ExitStatus run_trace(const Options& options);
ExitStatus run_test(const Options& options);
ExitStatus run_init(const Options& options);
ExitStatus run_plugin_new(const Options& options);
ExitStatus run_plugin_list(const Options& options);
ExitStatus run_plugin_info(const Options& options);
ExitStatus run_plugin_install(const Options& options);
ExitStatus run_plugin_pack(const Options& options);
ExitStatus run_plugin_rebuild(const Options& options);
ExitStatus run_plugin_remove(const Options& options);
ExitStatus run_completions(const Options& options);
ExitStatus run_man_page(const Options& options);
ExitStatus run_reference(const Options& options);
ExitStatus run_fonts(const Options& options);
ExitStatus run_config(const Options& options);

} // namespace quoin::cli
