#pragma once

#include <quoin/exporter.h>
#include <quoin/library/model.h>

#include <map>
#include <set>

/// What the documents of a bundle, the kernel and the exporters tell each other.
///
/// A bundle is one `Document` whose target is `bundle`: the pages of its documents in order, with a
/// page before and after each that holds the tags of the top level.
namespace quoin {

/// In the styles of a bundle's document: its location and its path.
inline constexpr Field<Location> bundled_document{document::element, "#location"};
inline constexpr Field<Str> bundled_path{document::element, "#path"};

inline std::optional<Location> bundled_document_of(const StyleChain& styles) {
  return styles.has(bundled_document.element, bundled_document.name)
             ? std::optional(styles.get(bundled_document))
             : std::nullopt;
}

/// The links between one document and the rest of its bundle, by the hashes of locations.
struct Crossings {
  /// Its elements that other documents link to.
  std::set<Hash> incoming;
  /// The addresses of the elements elsewhere that it links to.
  std::map<Hash, std::string> outgoing;

  /// From `Document::info`; empty outside a bundle.
  static Crossings of(const StyleChain& info);
  Hash hash() const {
    Hash all = 0;
    for (const Hash location : incoming) {
      all = mix(all, location);
    }
    for (const auto& [location, address] : outgoing) {
      all = hash_all(all, location, address);
    }
    return all;
  }
};

inline constexpr Field<Crossings> bundle_crossings{document::element, "#crossings"};

inline Crossings Crossings::of(const StyleChain& info) {
  return info.has(bundle_crossings.element, bundle_crossings.name) ? info.get(bundle_crossings)
                                                                   : Crossings();
}

/// The formats that enabled plugins write.
QUOIN_API std::vector<std::string> export_formats(const Library& library);
/// Throws if no enabled plugin writes the format.
QUOIN_API Exporter& exporter_of(const Library& library, const std::string& format);
/// Writes all pages of one document, whose exporter sees no other through the engine.
QUOIN_API void export_alone(Engine& engine, Exporter& exporter, const Document& document,
                            Output& output);

} // namespace quoin
