#pragma once

#include <quoin/helpers/folder.h>
#include <quoin/source.h>

namespace quoin::plugins {

/// Packages in the folders that Typst uses too: `NAMESPACE/NAME/VERSION` below each.
class PackageFolders final : public Source {
public:
  explicit PackageFolders(const Library& library);

  std::optional<Bytes> read(const FilePath& file) override;
  std::optional<std::string> path_on_disk(const FilePath& file) override;

  /// The package's folder, after a download if need be.
  std::string require(const PackageName& package) const;
  /// The links in a package that the user has installed are the user's own.
  Links links_in(const std::string& folder) const;
  /// Of those in the registry, or for other namespaces those installed.
  std::string latest_version(const PackageName& package) const;

private:
  std::optional<std::string> find(const PackageName& package) const;

  const Library& library_;
  std::string installed_;
  std::string downloaded_;
};

} // namespace quoin::plugins
