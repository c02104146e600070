#pragma once

#include <quoin/support/packages.h>

namespace quoin::plugins {

class TomlManifests final : public PackageManifests {
public:
  std::string entry_point(const PackageName& package, const Loaded& manifest) override;
};

/// What a new project starts from.
struct Template {
  /// From the package's root.
  std::string folder;
  /// From that folder.
  std::string main_file;
};

/// Throws if the package has none.
Template read_template(const PackageName& package, const Loaded& manifest);

} // namespace quoin::plugins
