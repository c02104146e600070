// The commands that list what a compiler would work with.

#include "cli/project.h"
#include "cli/report.h"
#include "kernel/tooling/installation.h"
#include "kernel/tooling/workbench.h"

#include <quoin/font.h>

#include <map>
#include <quoin/helpers/folder.h>
#include <quoin/services/downloads.h>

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

void install_default_fonts(Workbench& bench) {
  const std::size_t count =
      bench.library().service<Downloads>().download_default_fonts(default_fonts_folder());
  print_output(
      concat("Downloaded ", count, " fonts; all are now in ", default_fonts_folder(), '\n'));
}

} // namespace

ExitStatus run_fonts(const Options& options) {
  Compiler compiler(load_config(options), Compiler::Use::Once);
  if (options.installs_fonts) {
    const Outcome outcome = compiler.run([](Workbench& bench) { install_default_fonts(bench); });
    return Reporter(options).print(outcome) ? ExitStatus::Success : ExitStatus::FaultyDocument;
  }
  std::map<std::string, std::string> families;
  const Outcome outcome = compiler.run([&](Workbench& bench) {
    for (const FontInfo& font : bench.library().service<FontBook>().list()) {
      constexpr std::array styles{"Normal", "Italic", "Oblique"};
      families[font.family] += concat(
          "- Style: ", styles.at(static_cast<std::size_t>(font.variant.style)),
          ", Weight: ", font.variant.weight, ", Stretch: ", font.variant.stretch / 10.0, "%\n");
    }
  });
  std::string text;
  for (const auto& [family, variants] : families) {
    text += concat(family, '\n', options.variants ? variants : "");
  }
  print_output(text);
  return Reporter(options).print(outcome) ? ExitStatus::Success : ExitStatus::FaultyDocument;
}

ExitStatus run_config(const Options& options) {
  const Config config = load_config(options);
  installed_plugins(config); // It checks the names.
  print_output(list_settings(config.root(), 0));
  return ExitStatus::Success;
}

} // namespace quoin::cli
