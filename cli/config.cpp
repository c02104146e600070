// `quoin config`: the settings that a compiler would work with.

#include "cli/project.h"
#include "cli/report.h"
#include "kernel/tooling/installation.h"

namespace quoin::cli {
namespace {

std::string as_yaml(const ConfigValue& value) {
  return std::visit(
      []<class T>(const T& held) -> std::string {
        if constexpr (std::is_same_v<T, ConfigValue::List>) {
          std::string items;
          for (const ConfigValue& item : held) {
            items += concat(items.empty() ? "" : ", ", as_yaml(item));
          }
          return concat('[', items, ']');
        } else if constexpr (std::is_same_v<T, std::string>) {
          return json_text(held);
        } else if constexpr (std::is_same_v<T, bool>) {
          return held ? "true" : "false";
        } else if constexpr (std::is_arithmetic_v<T>) {
          return concat(held);
        } else {
          return std::is_same_v<T, std::monostate> ? "null" : "{}";
        }
      },
      value.data);
}

std::string list_settings(const ConfigValue& table, std::size_t indent) {
  std::string text;
  for (const auto& [key, value] : table.entries()) {
    const bool is_plain = key.find_first_of(":#\"'\n[]{},&*!|>%@`") == std::string::npos;
    text += concat(std::string(indent, ' '), is_plain ? key : json_text(key), ':');
    text += value.entries().empty()
                ? concat(' ', as_yaml(value), "  # ", short_path(value.origin), '\n')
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
