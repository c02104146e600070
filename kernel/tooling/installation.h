#pragma once

#include "kernel/host/config.h"
#include "kernel/host/disk.h"
#include "kernel/host/manifest.h"

namespace quoin {

struct InstalledPlugin {
  Manifest manifest;
  bool is_enabled = true;
  /// Those of its needs that no enabled plugin meets, as in "the element `text`".
  std::vector<std::string> unmet_needs;
};

/// The plugins that a compiler with this configuration would know. Loads none. Throws if the
/// configuration names something that none of them provides.
QUOIN_API std::vector<InstalledPlugin> installed_plugins(const Config& config);

} // namespace quoin
