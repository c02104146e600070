#include "folders.h"
#include "manifest.h"

#include <quoin/helpers/folder.h>

#include <filesystem>

namespace quoin::plugins {
namespace {

/// Copies what links lead to, in their place. A ring of links ends at the system's limit on them.
void copy_folder(const std::string& root, const std::filesystem::path& path,
                 const std::filesystem::path& target, Links links) {
  namespace fs = std::filesystem;
  const std::optional<std::string> real = find_below(root, path, links);
  if (!real) {
    throw Error(concat("the template's link ", root, path.native(), " leads nowhere"));
  }
  if (!fs::is_directory(*real)) {
    fs::copy_file(*real, target);
    return;
  }
  fs::create_directories(target);
  for (const fs::directory_entry& entry : fs::directory_iterator(*real)) {
    copy_folder(root, path / entry.path().filename(), target / entry.path().filename(), links);
  }
}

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
    const Links links = folders_.links_in(root);
    const Template start =
        read_template(package, {read_below(root, "/typst.toml", links).value_or(Bytes())});
    const fs::path inside = fs::path(start.folder).relative_path().lexically_normal();
    if ((!inside.empty() && *inside.begin() == "..") || !fs::is_directory(root / inside)) {
      throw Error(
          concat(package.text(), " has no folder `", start.folder, "` to take its template from"));
    }
    try {
      copy_folder(root, "/" / inside, folder, links);
    } catch (const fs::filesystem_error& failure) {
      throw Error(concat("cannot copy the template to ", folder, ": ", failure.code().message()));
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
