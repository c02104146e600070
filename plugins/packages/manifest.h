#pragma once

#include <quoin/draft/packages.h>

namespace quoin::plugins {

class TomlManifests final : public PackageManifests {
public:
  std::string entry_point(const PackageName& package, const Loaded& manifest) override;
};

} // namespace quoin::plugins
