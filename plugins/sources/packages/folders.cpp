#include "folders.h"

#include <quoin/helpers/folder.h>
#include <quoin/services/downloads.h>
#include <quoin/support/packages.h>

#include <filesystem>

namespace quoin::plugins {
namespace {

constexpr std::string_view published_namespace = "preview";

std::string folder_below(const std::string& base, const PackageName& package) {
  return concat(base, '/', package.space, '/', package.name, '/', package.version);
}

bool is_version(const std::string& name) {
  return name.find_first_not_of("0123456789.") == std::string::npos &&
         std::ranges::count(name, '.') == 2;
}

} // namespace

PackageFolders::PackageFolders(const Library& library)
    : library_(library), installed_(installed_packages_folder(library)),
      downloaded_(downloaded_packages_folder(library)) {}

std::optional<Bytes> PackageFolders::read(const FilePath& file) {
  if (!file.package) {
    return std::nullopt;
  }
  const std::string folder = require(*file.package);
  return read_below(folder, file.path, links_in(folder));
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

Links PackageFolders::links_in(const std::string& folder) const {
  return folder.starts_with(installed_ + '/') ? Links::MayLeave : configured_links(library_);
}

std::string PackageFolders::latest_version(const PackageName& package) const {
  std::vector<std::string> versions;
  if (package.space == published_namespace) {
    versions = library_.service<Downloads>().published_versions(package.name);
  } else {
    std::error_code absent;
    for (const auto& entry : std::filesystem::directory_iterator(
             concat(installed_, '/', package.space, '/', package.name), absent)) {
      if (const std::string name = entry.path().filename();
          is_version(name) && entry.is_directory(absent)) {
        versions.push_back(name);
      }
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
