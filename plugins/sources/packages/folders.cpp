#include "folders.h"

#include <quoin/helpers/folder.h>
#include <quoin/services/downloads.h>
#include <quoin/support/packages.h>

#include <filesystem>

namespace quoin::plugins {
namespace {

constexpr std::string_view published_namespace = "preview";

std::string configured_folder(const Library& library, const char* key, const char* variable,
                              const char* fallback) {
  const auto configured = cast<std::optional<Str>>(library.setting(key));
  return configured ? configured->string() : user_folder(variable, fallback) + "/typst/packages";
}

std::string folder_below(const std::string& base, const PackageName& package) {
  return concat(base, '/', package.space, '/', package.name, '/', package.version);
}

} // namespace

PackageFolders::PackageFolders(const Library& library)
    : library_(library),
      installed_(configured_folder(library, "packages.path", "XDG_DATA_HOME", ".local/share")),
      downloaded_(configured_folder(library, "packages.cache-path", "XDG_CACHE_HOME", ".cache")) {}

std::optional<Bytes> PackageFolders::read(const FilePath& file) {
  return file.package ? read_below(require(*file.package), file.path) : std::nullopt;
}

std::optional<std::string> PackageFolders::path_on_disk(const FilePath& file) {
  const std::optional<std::string> folder = file.package ? find(*file.package) : std::nullopt;
  return folder ? std::optional(*folder + file.path) : std::nullopt;
}

std::string PackageFolders::require(const PackageName& package) const {
  if (const std::optional<std::string> folder = find(package)) {
    return *folder;
  }
  if (package.space != published_namespace) {
    throw Error(concat("the package ", package.text(), " is not installed"))
        .hint(concat("it was looked for in ", installed_, " and ", downloaded_));
  }
  library_.service<Downloads>().download_package(package, folder_below(downloaded_, package));
  return folder_below(downloaded_, package);
}

std::string PackageFolders::latest_version(const PackageName& package) const {
  std::vector<std::string> versions;
  if (package.space == published_namespace) {
    versions = library_.service<Downloads>().published_versions(package.name);
  } else {
    std::error_code absent;
    for (const auto& entry : std::filesystem::directory_iterator(
             concat(installed_, '/', package.space, '/', package.name), absent)) {
      versions.push_back(entry.path().filename());
    }
  }
  if (versions.empty()) {
    throw Error(concat("there is no package @", package.space, '/', package.name));
  }
  return std::ranges::max(versions, is_earlier_version);
}

std::optional<std::string> PackageFolders::find(const PackageName& package) const {
  for (const std::string* base : {&installed_, &downloaded_}) {
    if (std::error_code ignored;
        std::filesystem::is_directory(folder_below(*base, package), ignored)) {
      return folder_below(*base, package);
    }
  }
  return std::nullopt;
}

} // namespace quoin::plugins
