#pragma once

#include <quoin/font.h>

#include <deque>

namespace quoin::plugins {

/// A font as the index lists it. The views live as long as the index.
struct IndexedFace {
  std::string_view family;
  std::string_view joint_family;
  std::string_view coverage;
  std::vector<FontAxis> axes;
  FontVariant variant;
  std::uint8_t traits = 0;
  unsigned index = 0;

  FontInfo info() const;
  bool is_monospace() const;
  bool is_serif() const;
};

/// The descriptions of font files, kept on disk so that a run opens only the fonts it uses.
class FontIndex {
public:
  /// Reads the index at `path`. One that is missing, damaged or of another version counts as empty.
  explicit FontIndex(std::string path);

  /// The fonts in a file. It is read only if it changed since it was indexed.
  std::vector<IndexedFace> faces_in_file(const std::string& path);
  std::vector<IndexedFace> faces_in_data(std::string_view data);
  /// Writes the index back if it learned something.
  void save();

private:
  struct Entry {
    std::string_view path;
    Hash stamp = 0;
    /// Encoded.
    std::string_view faces;
  };

  std::string_view describe(std::string_view data);

  std::string path_;
  std::optional<Bytes> stored_;
  std::deque<std::string> learned_;
  HashMap<Entry> entries_;
  bool changed_ = false;
};

} // namespace quoin::plugins
