// `quoin plugin new`, `list` and `info`.
#include "cli/output/file_output.h"
#include "cli/project.h"
#include "cli/report.h"
#include "kernel/tooling/installation.h"

#include <quoin/support/spelling.h>

#include <filesystem>

namespace quoin::cli {
namespace {

namespace fs = std::filesystem;

void require_plugin_name(const std::string& name) {
  constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyz";
  if (name.find_first_of(letters) != 0 ||
      name.find_first_not_of(concat(letters, "0123456789-")) != std::string::npos) {
    throw Error(concat("expected a plugin's name in small letters, digits and hyphens, found `",
                       name, '`'));
  }
}

std::string state_of(const InstalledPlugin& plugin) {
  if (!plugin.manifest.fault.empty()) {
    return "unusable: " + plugin.manifest.fault;
  }
  if (plugin.is_enabled && !plugin.unmet_needs.empty()) {
    return "enabled, but lacks " + enumerate(plugin.unmet_needs, "and");
  }
  return plugin.is_enabled ? "enabled" : "disabled";
}

void make_folder(const fs::path& folder) {
  std::error_code failure;
  fs::create_directories(folder, failure);
  if (failure) {
    throw Error(concat("cannot make the folder ", folder.native(), ": ", failure.message()));
  }
}

} // namespace

ExitStatus run_plugin_new(const Options& options) {
  constexpr std::string_view placeholder = "starter";
  const std::string& name = options.subject;
  require_plugin_name(name);
  if (fs::exists(name)) {
    throw Error(concat(name, " exists already"));
  }
  if (options.is_flowing && options.plugin_kind != "exporter") {
    throw Error("`--flowing` is only for an exporter");
  }
  const std::string kind = options.is_flowing ? "flowing" : options.plugin_kind;
  make_folder(name);
  for (const fs::directory_entry& entry :
       fs::directory_iterator(concat(Config().data_folder(), "/templates/", kind))) {
    std::string text = read_file(entry.path());
    for (std::size_t at = 0; (at = text.find(placeholder, at)) != std::string::npos;
         at += name.size()) {
      text.replace(at, placeholder.size(), name);
    }
    write_whole_file(name / entry.path().filename(), text);
  }
  print_output(concat("Wrote ", name, "/. To build, test and install it:\n\n  cd ", name,
                      "\n  cmake -B build && cmake --build build && ctest --test-dir build\n  "
                      "quoin plugin install build\n"));
  return ExitStatus::Success;
}

ExitStatus run_plugin_list(const Options& options) {
  const Config config = load_config(options);
  std::string text;
  for (const InstalledPlugin& plugin : installed_plugins(config)) {
    const Manifest& manifest = plugin.manifest;
    const std::string folder = fs::path(manifest.library_path).parent_path();
    constexpr std::size_t width = 20;
    text += concat(manifest.plugin,
                   std::string(width - std::min(width - 1, manifest.plugin.size()), ' '),
                   state_of(plugin),
                   folder == config.plugin_folder()
                       ? ""
                       : concat("  ", manifest.version, " (", folder, ") ", manifest.description),
                   '\n');
  }
  print_output(text);
  return ExitStatus::Success;
}

ExitStatus run_plugin_info(const Options& options) {
  const Config config = load_config(options);
  std::vector<std::string> names;
  for (const InstalledPlugin& plugin : installed_plugins(config)) {
    if (names.emplace_back(plugin.manifest.plugin) == options.subject) {
      print_output(concat(plugin.manifest.library_path, '\n', state_of(plugin), '\n',
                          plugin.manifest.text()));
      return ExitStatus::Success;
    }
  }
  throw suggest(Error(concat("there is no plugin `", options.subject, '`')), options.subject,
                names);
}

} // namespace quoin::cli
