#include "folders.h"
#include "manifest.h"

#include <quoin/helpers/folder.h>

#include <filesystem>

namespace quoin::plugins {
namespace {

class FolderTemplates final : public PackageTemplates {
public:
  explicit FolderTemplates(const Library& library) : folders_(library) {}

  std::string start_project(PackageName package, const std::string& folder) override {
    namespace fs = std::filesystem;
    if (fs::exists(folder) && !(fs::is_directory(folder) && fs::is_empty(folder))) {
      throw Error(concat(folder, " exists, and is not an empty folder"));
    }
    if (package.version.empty()) {
      package.version = folders_.latest_version(package);
      package = parse_package_name(package.text());
    }
    const std::string root = folders_.require(package);
    const Template start =
        read_template(package, {read_below(root, "/typst.toml").value_or(Bytes())});
    const fs::path source = fs::weakly_canonical(fs::path(root) / start.folder);
    if (!fs::is_directory(source) ||
        *source.lexically_relative(fs::canonical(root)).begin() == "..") {
      throw Error(
          concat(package.text(), " has no folder `", start.folder, "` to take its template from"));
    }
    std::error_code failure;
    fs::create_directories(folder, failure);
    fs::copy(source, folder, fs::copy_options::recursive | fs::copy_options::skip_symlinks,
             failure);
    if (failure) {
      throw Error(concat("cannot write ", folder, ": ", failure.message()));
    }
    return start.main_file;
  }

private:
  PackageFolders folders_;
};

void declare(Registry& registry) {
  registry.source("packages",
                  [](const Library& library) { return std::make_unique<PackageFolders>(library); });
  registry.service<PackageManifests, TomlManifests>("toml");
  registry.service<PackageTemplates, FolderTemplates>("folders");
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
