#pragma once

#include <quoin/exporter.h>

namespace quoin::plugins {

/// A document or an asset.
struct BundledFile {
  Content element;
  /// Null for an asset.
  Exporter* exporter = nullptr;
  std::string format;
  std::optional<Document> document;

  Str path() const;
};

using BundledFiles = std::vector<BundledFile>;

/// What a `document` or `asset` becomes at the top level.
namespace bundled {
inline constexpr Name element{"bundled-file"};
inline constexpr Field<Content> subject{element, "#subject"};
} // namespace bundled

/// Lays out each document. The result is as quoin/support/bundles.h says, with the files attached.
Document lay_out_bundle(Engine& engine, const Content& content, const StyleChain& styles);
/// Turns the links that lead from one file to another into addresses.
void link_files(Engine& engine, BundledFiles& files);

} // namespace quoin::plugins
