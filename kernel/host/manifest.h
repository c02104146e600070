#pragma once

#include <quoin/hash.h>

#include <string>
#include <vector>

namespace quoin {

/// Something that a plugin provides.
struct Claim {
  enum class Form : std::uint8_t {
    Element,
    Global,
    Module,
    Type,
    Grouping,
    Show,
    Service,
    Source,
    FontProvider,
    Exporter
  };

  Form form = Form::Element;
  std::string name;
  /// A show rule's target, a service's provider or an exporter's back end.
  std::string detail;

  /// As manifests write it.
  QUOIN_API static std::string_view keyword(Form form);
  bool operator==(const Claim&) const = default;
};

/// What a plugin provides, known without loading it. `NAME.manifest` lies beside `NAME.so`: a line
/// `sdk VERSION`, then one line `KEYWORD NAME [DETAIL]` for each claim.
struct QUOIN_API Manifest {
  std::string plugin;
  std::string library_path;
  std::vector<Claim> claims;
  /// Why the plugin cannot be used, if its manifest is broken or it was built for another SDK.
  std::string fault;

  static Manifest read(const std::string& path);
  /// Loads a plugin to learn what it declares. Throws if that fails.
  static Manifest of_library(const std::string& path);
  /// The manifests in a folder, by name; none if it does not exist.
  static std::vector<Manifest> all_in(const std::string& folder);
  std::string text() const;
};

} // namespace quoin
