#include "kernel/host/plugin_guard.h"
#include "kernel/host/plugin_library.h"

#define BOOST_DLL_USE_STD_FS
#include <boost/dll/shared_library.hpp>

namespace quoin {

const PluginEntry& load_plugin_entry(const std::string& path) {
  // Values and exceptions point into a plugin's code, and may outlive any owner that it could have.
  constexpr auto mode =
      static_cast<boost::dll::load_mode::type>(RTLD_LAZY | RTLD_LOCAL | RTLD_NODELETE);
  constexpr const char* symbol = "quoin_plugin";
  boost::dll::shared_library library;
  try {
    library.load(std::filesystem::absolute(path), mode);
  } catch (const std::system_error& failure) {
    const std::string_view text = failure.what();
    const std::size_t start = text.find("dlerror: ");
    throw Error(std::string(start == std::string_view::npos
                                ? text
                                : text.substr(start + 9, text.rfind(')') - start - 9)));
  }
  if (!library.has(symbol)) {
    throw Error(concat(path, " has no symbol `", symbol, "`, which QUOIN_PLUGIN defines"));
  }
  const auto& entry = library.get<const PluginEntry>(symbol);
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

void rethrow_as_error(const void* code) {
  Dl_info info{};
  const bool is_known = code != nullptr && dladdr(code, &info) != 0;
  const std::string name = is_known ? std::filesystem::path(info.dli_fname).stem().string() : "";
  const std::string culprit =
      is_known && name != "libquoin" ? concat("the plugin `", name, '`') : "Quoin or a plugin";
  try {
    throw;
  } catch (const Error&) {
    throw;
  } catch (const std::bad_alloc&) {
    throw Error("there is not enough memory");
  } catch (const std::exception& failure) {
    throw Error(concat(culprit, " failed: ", failure.what()));
  } catch (...) {
    throw Error(concat(culprit, " failed with an exception of an unknown type"));
  }
}

} // namespace quoin
