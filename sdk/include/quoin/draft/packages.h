#pragma once

#include <quoin/engine.h>
#include <quoin/source.h>

namespace quoin {

/// The service that reads a package's `typst.toml`.
class QUOIN_API PackageManifests {
public:
  static constexpr Name service{"quoin.package-manifests/1"};

  virtual ~PackageManifests() = default;
  /// The path of the file that importing the package evaluates. Throws if the manifest is
  /// malformed, belongs to another package or asks for a later version of the language.
  virtual std::string entry_point(const PackageName& package, const Loaded& manifest) = 0;
};

/// Reads `@namespace/name:1.2.3`. Throws if it is malformed.
QUOIN_API PackageName parse_package_name(std::string_view text);

} // namespace quoin
