#include "kernel/host/plugin_library.h"
#include "kernel/value/plugin_guard.h"

#include <dlfcn.h>

#include <filesystem>

namespace quoin {

const PluginEntry& load_plugin_entry(const std::string& path) {
  // Values and exceptions point into a plugin's code, and may outlive any owner that it could have.
  void* library =
      dlopen(std::filesystem::absolute(path).c_str(), RTLD_LAZY | RTLD_LOCAL | RTLD_NODELETE);
  if (library == nullptr) {
    throw Error(dlerror());
  }
  constexpr const char* symbol = "quoin_plugin";
  const void* address = dlsym(library, symbol);
  if (address == nullptr) {
    throw Error(concat(path, " has no symbol `", symbol, "`, which QUOIN_PLUGIN defines"));
  }
  const auto& entry = *static_cast<const PluginEntry*>(address);
  if (entry.sdk_version != sdk_version) {
    throw Error(concat("it was built for version ", entry.sdk_version,
                       " of the SDK, and this is version ", sdk_version));
  }
  return entry;
}

Manifest Manifest::of_library(const std::string& path) {
  const PluginLibrary library;
  Declarations declarations(library);
  const PluginEntry& entry = load_plugin_entry(path);
  return {std::filesystem::path(path).stem(), path,
          guard_plugin(entry.declare, [&] { return declarations.run(entry.declare); })};
}

} // namespace quoin
