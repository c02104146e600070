#pragma once

#include <quoin/helpers/owned.h>
#include <quoin/helpers/qpdf.h>
#include <quoin/services/pdf_import.h>

#include <freetype/freetype.h>

#include <map>
#include <set>

namespace quoin::plugins {

/// Thrown at the first thing that keeps a page from being shown to conform.
struct Obstacle {
  std::string what;
};

inline void require(bool holds, std::string_view otherwise) {
  if (!holds) {
    throw Obstacle{std::string(otherwise)};
  }
}

/// A stream's decoded bytes; none for another object.
std::string data_of(QPDFObjectHandle stream);

/// A font of another program's PDF. Standards want it embedded, each glyph that is shown to be
/// there at the width that the dictionary states, and some of them a text for each.
class ForeignFont {
public:
  /// Both throw an `Obstacle`.
  ForeignFont(QPDFObjectHandle dictionary, PdfImporter::Demands demands);
  void examine(std::string_view codes) const;

private:
  /// The codes from `first` to `last` stand for `value` and those after it.
  struct CodeRange {
    std::uint32_t first;
    std::uint32_t last;
    std::uint32_t value;
  };

  static std::vector<CodeRange> read_ranges(const QPDFObjectHandle& cmap, std::string_view kind);
  static std::optional<std::uint32_t> look_up(std::span<const CodeRange> ranges,
                                              std::uint32_t code);

  void read_composite(QPDFObjectHandle glyphs);
  void read_simple();
  void open_program(const QPDFObjectHandle& descriptor);
  void examine_code(std::uint32_t code) const;
  unsigned simple_glyph(std::uint32_t code) const;
  /// In thousandths of the font size, or for Type 3 in its own units. Nothing for a missing glyph.
  std::optional<double> drawn_width(std::uint32_t code, std::uint32_t cid) const;
  void insist(bool holds, std::string_view otherwise) const;

  QPDFObjectHandle dictionary_;
  PdfImporter::Demands demands_;
  std::string subtype_;
  std::string name_;
  /// The values are the codes' lengths in bytes.
  std::vector<CodeRange> code_spaces_;
  std::vector<CodeRange> cids_;
  std::vector<CodeRange> characters_;
  /// By CID, or by code in a simple font.
  std::map<std::uint32_t, double> widths_;
  double default_width_ = 0;
  std::map<std::uint32_t, std::string> glyph_names_;
  bool is_win_ansi_ = false;
  std::string glyphs_by_cid_;
  std::string program_;
  Owned<FT_LibraryRec_, FT_Done_FreeType> freetype_;
  Owned<FT_FaceRec_, FT_Done_Face> face_;
  mutable std::set<std::uint32_t> examined_;
};

} // namespace quoin::plugins
