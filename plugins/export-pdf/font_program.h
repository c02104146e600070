#pragma once

#include "subset.h"

namespace quoin::plugins::pdf {

/// A font cut down to a subset's glyphs, with what its descriptor says of it.
struct FontProgram {
  /// Whether `data` is a bare CFF table, and not a TrueType file.
  bool is_cff = false;
  std::string data;
  /// For each of the subset's characters, the CID that selects its glyph.
  std::vector<std::uint16_t> cids;
  /// The CIDs of all its glyphs, the parts of others included.
  std::vector<std::uint16_t> all_cids;
  bool is_cid_keyed = false;
  std::string postscript_name;
  /// Left, bottom, right and top, in thousandths of the font size.
  std::array<double, 4> bounds{};
  double italic_angle = 0;
};

/// Whether the font has outlines of a kind that PDF can hold.
bool is_embeddable(const Font& font);
/// Whether the font states that its licence forbids embedding it.
bool is_restricted(const Font& font);
/// Whether the font's own tables do not say what it draws in a form that PDF can hold.
bool needs_tracing(const Font& font);
/// For a font that needs no tracing. Safe on any thread. Throws if the font is damaged. With
/// `maps_characters`, a reader can also find the glyphs by their text.
FontProgram make_program(const Subset& subset, bool maps_characters = false);
FontProgram trace_program(const Subset& subset);

} // namespace quoin::plugins::pdf
