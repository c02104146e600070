#include "kernel/tooling/installation.h"

#include "kernel/host/plugin_library.h"

namespace quoin {

std::vector<InstalledPlugin> installed_plugins(const Config& config) {
  const PluginLibrary library(config);
  std::vector<InstalledPlugin> plugins;
  // The first stands for the kernel.
  for (const PluginLibrary::Plugin& plugin : library.plugins().subspan(1)) {
    plugins.push_back({plugin.manifest, plugin.is_enabled});
  }
  return plugins;
}

} // namespace quoin
