#pragma once

#include <quoin/registry.h>
#include <quoin/source.h>

namespace quoin {

/// The service that fetches packages and fonts, under the settings `packages` and `downloads`.
/// Every function throws an error that names the cause. What it writes appears whole or not at
/// all, also while another process writes the same.
class QUOIN_API Downloads {
public:
  static constexpr Name service{"quoin.downloads/draft"};

  virtual ~Downloads() = default;
  /// `folder` must not exist yet.
  virtual void download_package(const PackageName& package, const std::string& folder) = 0;
  /// The versions of a package that the registry has.
  virtual std::vector<std::string> published_versions(const std::string& name) = 0;
  /// Fetches those of Typst's default fonts that the `fonts*` folders in `folder` lack, and gives
  /// their number.
  virtual std::size_t download_default_fonts(const std::string& folder) = 0;
  /// Unpacks a tar or zip archive as the new `folder`, and refuses what would leave it.
  virtual void unpack(std::string_view archive, const std::string& folder) = 0;
};

} // namespace quoin
