#pragma once

#include <quoin/document.h>
#include <quoin/engine.h>

namespace quoin {

/// Takes an exporter's files. They reach their places only once the whole export has succeeded.
class QUOIN_API Output {
public:
  virtual ~Output() = default;
  /// Starts the next file: that of one page, counted from 1, or that of the whole document.
  virtual void begin_file(std::optional<std::size_t> page) = 0;
  /// Appends to the file that was begun last. Throws if that fails.
  virtual void write(std::string_view bytes) = 0;
  /// Starts the next file of an export that is a folder. `path` leads down from that folder: it has
  /// no leading `/`, and no `.` or `..` parts.
  virtual void begin_named_file(std::string_view path) {
    throw Error(concat("this output is one file, so it has no place for ", path));
  }
};

/// Writes finished documents in one format. It lives as long as its compiler, so it can keep what
/// the next export may reuse. Its options are the settings under `exporters.FORMAT`.
class QUOIN_API Exporter {
public:
  virtual ~Exporter() = default;
  /// The kind of document that it takes: one of `targets`.
  virtual Id target() const { return targets::paged; }
  /// What makes its documents; null for the configured `PageLayouter`. For a target without pages,
  /// the frames need only carry the tags that queries look for.
  virtual PageLayouter* layouter() { return nullptr; }
  /// Whether it writes a file for each page.
  virtual bool writes_single_pages() const { return false; }
  /// `pages` are the indices, from 0 and rising, of the pages to write. The engine's queries and
  /// positions describe `document`.
  virtual void write(Engine& engine, const Document& document, std::span<const std::size_t> pages,
                     Output& output) = 0;
  /// Its settings with their defaults, as YAML such as `{width: 80, notes: true}`. Another key or
  /// type in the configuration is then an error, and `Library::setting` gives the defaults.
  virtual std::string default_settings() const { return {}; }
};

} // namespace quoin
