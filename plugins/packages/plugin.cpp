#include "manifest.h"

#include <quoin/draft/folder.h>

#include <filesystem>

namespace quoin::plugins {
namespace {

std::string configured_folder(const Library& library, const char* key, const char* variable,
                              const char* fallback) {
  const auto configured = cast<std::optional<Str>>(library.setting(key));
  return configured ? configured->string() : user_folder(variable, fallback) + "/typst/packages";
}

/// Packages in the folders that Typst uses too: `NAMESPACE/NAME/VERSION` below each.
class PackageFolders final : public Source {
public:
  explicit PackageFolders(const Library& library)
      : installed_(configured_folder(library, "packages.path", "XDG_DATA_HOME", ".local/share")),
        downloaded_(configured_folder(library, "packages.cache-path", "XDG_CACHE_HOME", ".cache")) {
  }

  std::optional<Bytes> read(const FilePath& file) override {
    if (!file.package) {
      return std::nullopt;
    }
    const std::optional<std::string> folder = find(*file.package);
    if (!folder) {
      throw Error(concat("the package ", file.package->text(), " is not installed"))
          .hint(concat("it was looked for in ", installed_, " and ", downloaded_));
    }
    return read_below(*folder, file.path);
  }

  std::optional<std::string> path_on_disk(const FilePath& file) override {
    const std::optional<std::string> folder = file.package ? find(*file.package) : std::nullopt;
    return folder ? std::optional(*folder + file.path) : std::nullopt;
  }

private:
  std::optional<std::string> find(const PackageName& package) const {
    for (const std::string* base : {&installed_, &downloaded_}) {
      std::string folder =
          concat(*base, '/', package.space, '/', package.name, '/', package.version);
      if (std::error_code ignored; std::filesystem::is_directory(folder, ignored)) {
        return folder;
      }
    }
    return std::nullopt;
  }

  std::string installed_;
  std::string downloaded_;
};

void declare(Registry& registry) {
  registry.source("packages",
                  [](const Library& library) { return std::make_unique<PackageFolders>(library); });
  registry.service<PackageManifests, TomlManifests>("toml");
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
