// The program that a compiler starts under the setting `sandbox`. This file decides what it may
// read.

#include "kernel/tooling/sandbox/sandbox.h"
#include "kernel/tooling/workbench.h"

#include <quoin/font.h>
#include <quoin/helpers/folder.h>
#include <quoin/services/system_fonts.h>

#include <filesystem>

namespace {

using namespace quoin;

/// Those of packages and of the system's fonts. The fonts' index is brought up to date as well,
/// since it cannot be written later. The project's own fonts may be a stranger's, and are left
/// alone.
std::vector<std::string> plugins_folders(Config config) {
  config.set("fonts.folders", {ConfigValue::List()}, "the sandbox");
  std::vector<std::string> folders;
  Compiler(std::move(config), Compiler::Use::Once).access([&](Workbench& bench) {
    const Library& library = bench.library();
    library.service<FontBook>().has_family("");
    folders = library.service<SystemFonts>().folders();
    folders.push_back(installed_packages_folder(library));
    folders.push_back(downloaded_packages_folder(library));
  });
  return folders;
}

std::vector<std::string> readable_paths(const Config& config) {
  std::vector<std::string> paths = plugins_folders(config);
  for (const char* key : {"root", "citations.folder"}) {
    paths.push_back(config.get<std::string>(key).value_or(""));
  }
  for (const char* key : {"fonts.folders", "plugins.folders"}) {
    std::ranges::copy(config.strings(key), std::back_inserter(paths));
  }
  const std::string cache = user_folder("XDG_CACHE_HOME", ".cache") + "/quoin";
  paths.insert(paths.end(),
               {// Quoin's own files.
                std::filesystem::path(config.plugin_folder()).parent_path(), config.data_folder(),
                user_data_folder() + "/fonts", user_data_folder() + "/fonts-0.15",
                cache + "/font-index", cache + "/font-folders",
                // What libraries need, which are loaded on first use.
                "/lib", "/lib64", "/usr/lib", "/usr/lib64", "/usr/local/lib", "/etc/ld.so.cache",
                "/etc/localtime", "/etc/fonts", "/usr/share/zoneinfo", "/usr/share/poppler",
                "/usr/share/citation-style-language", "/usr/local/share/citation-style-language",
                "/sys/devices/system/cpu/online", "/proc/self/statm", "/dev/urandom"});
  return paths;
}

} // namespace

int main() { return quoin::serve_sandbox(readable_paths); }
