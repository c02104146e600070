// `quoin config`: the settings that a compiler would work with.

#include "cli/project.h"
#include "cli/report.h"
#include "kernel/tooling/installation.h"

namespace quoin::cli {
namespace {

std::string list_settings(const ConfigValue& table, std::size_t indent) {
  std::string text;
  for (const auto& [key, value] : table.entries()) {
    const bool is_plain = key.find_first_of(":#\"'\n[]{},&*!|>%@`") == std::string::npos;
    text += concat(std::string(indent, ' '), is_plain ? key : json_text(key), ':');
    text += value.entries().empty()
                ? concat(' ', value.to_yaml(), "  # ", short_path(value.origin), '\n')
                : '\n' + list_settings(value, indent + 2);
  }
  return text;
}

} // namespace

ExitStatus run_config(const Options& options) {
  const Config config = load_config(options);
  installed_plugins(config); // It checks the names.
  print_output(list_settings(config.root(), 0));
  return ExitStatus::Success;
}

} // namespace quoin::cli
