#include "kernel/tooling/installation.h"

#include "kernel/host/plugin_library.h"

namespace quoin {

std::vector<InstalledPlugin> installed_plugins(const Config& config) {
  const PluginLibrary library(config);
  std::vector<InstalledPlugin> plugins;
  // The first stands for the kernel.
  for (const PluginLibrary::Plugin& plugin : library.plugins().subspan(1)) {
    InstalledPlugin& installed =
        plugins.emplace_back(InstalledPlugin{plugin.manifest, plugin.is_enabled});
    installed.manifest.fault = plugin.manifest.misfit();
    for (const Claim& need : plugin.manifest.needs) {
      const std::vector<std::string> provided = library.names_of(need.form);
      if (std::ranges::find(provided, need.name) == provided.end()) {
        installed.unmet_needs.push_back(
            concat("the ", keyword_of(need.form), " `", need.name, '`'));
      }
    }
  }
  return plugins;
}

} // namespace quoin
