#pragma once

#include "kernel/runtime/claim.h"

#include <string>
#include <vector>

namespace quoin {

/// As manifests write it.
std::string_view keyword_of(Claim::Form form);

/// What a plugin provides, known without loading it. `NAME.manifest` lies beside `NAME.so`: a line
/// `sdk VERSION`, a line each for `version`, `description` and `license` if they are known, one
/// line `KEYWORD NAME [DETAIL]` for each claim, and one line `needs KEYWORD NAME` for each need.
struct QUOIN_API Manifest {
  std::string plugin;
  std::string library_path;
  std::vector<Claim> claims;
  /// Why the plugin cannot be used, if its manifest is broken or it was built for another SDK.
  std::string fault;
  /// What it cannot do its job without. What only some documents make it ask for is no need.
  std::vector<Claim> needs;
  std::string version;
  std::string description;
  std::string license;

  /// The one of those three with this name, or null.
  std::string* fact(std::string_view name);
  /// `fault`, or else why its binary does not fit this build; empty if it does. Runs none of it.
  std::string misfit() const;

  static Manifest read(const std::string& path);
  /// Loads a plugin to learn what it declares. Throws if that fails.
  static Manifest of_library(const std::string& path);
  /// The manifests in a folder, by name; none if it does not exist.
  static std::vector<Manifest> all_in(const std::string& folder);
  std::string text() const;
};

} // namespace quoin
