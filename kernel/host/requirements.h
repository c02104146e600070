#pragma once

#include "kernel/host/plugin_library.h"

namespace quoin {

/// Throws unless the plugin is enabled, can be used, and has a version in `range`. That is empty
/// for any version, a list of bounds such as `>=1.2 <3`, or `1.2` for `>=1.2 <2`. `home` says where
/// to get it, and may be empty.
void require_plugin(const PluginLibrary& library, std::string_view name, std::string_view range,
                    std::string_view home = {});

/// Defines `quoin.require`.
void declare_requirements(Registry& registry);

} // namespace quoin
