#pragma once

#include <cstring>
#include <quoin/engine.h>
#include <quoin/source.h>

namespace quoin {

/// The service that reads a package's `typst.toml`.
class QUOIN_API PackageManifests {
public:
  static constexpr Name service{"quoin.package-manifests/draft"};

  virtual ~PackageManifests() = default;
  /// The path of the file that importing the package evaluates. Throws if the manifest is
  /// malformed, belongs to another package or asks for a later version of the language.
  virtual std::string entry_point(const PackageName& package, const Loaded& manifest) = 0;
};

/// The service that starts projects from packages.
class QUOIN_API PackageTemplates {
public:
  static constexpr Name service{"quoin.package-templates/draft"};

  virtual ~PackageTemplates() = default;
  /// Copies a package's template into a new or empty folder, and gives its main file's path from
  /// there. An empty version stands for the latest.
  virtual std::string start_project(PackageName package, const std::string& folder) = 0;
};

/// Orders texts such as `0.10.2` by their numbers.
inline bool is_earlier_version(const std::string& left, const std::string& right) {
  return strverscmp(left.c_str(), right.c_str()) < 0;
}

/// Reads `@namespace/name:1.2.3`. Throws if it is malformed.
QUOIN_API PackageName parse_package_name(std::string_view text);

} // namespace quoin
