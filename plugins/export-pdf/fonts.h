#pragma once

#include "file.h"
#include "program_cache.h"
#include "standards.h"
#include "subset.h"

#include <quoin/text_run.h>

#include <deque>

namespace quoin::plugins::pdf {

/// The document's fonts, which gather the characters that its pages show.
class Fonts {
public:
  /// Stores a frame as a form with its origin at the frame's.
  using FormMaker = Callback<Object(const Frame& frame, const Rect& bounds)>;

  struct Encoded {
    const Subset* subset = nullptr;
    std::uint16_t code = 0;
    double width = 0;
  };
  /// What one font has shown so far.
  struct Usage {
    const Font* font = nullptr;
    bool is_embeddable = false;
    /// Until that is reported.
    bool is_restricted = false;
    /// The subset that takes new plain glyphs; null before the first.
    Subset* outlines = nullptr;
    std::vector<Subset*> pictures;
    /// Likewise the subset for composed glyphs, and those by their parts and text.
    Subset* composites = nullptr;
    HashMap<Encoded> composed;
  };

  Fonts(Engine& engine, File& file, Standards& standards)
      : engine_(engine), file_(file), standards_(standards) {}

  Usage& usage_of(const Font& font);
  /// `text` is what a reader gets by copying the glyph.
  Encoded encode(Usage& usage, const Glyph& glyph, std::string_view text, const Paint& fill) {
    const Character* known =
        usage.outlines != nullptr ? usage.outlines->find(glyph.id, text) : nullptr;
    return known != nullptr ? Encoded{usage.outlines, known->code, known->width}
                            : encode_rare(usage, glyph, text, fill);
  }
  /// One glyph that looks like those of a cluster together, from the pen's place before them. Every
  /// reader then copies the text once and in its order. Nothing if they are no plain outlines.
  std::optional<Encoded> compose_glyph(Usage& usage, std::span<const Glyph> glyphs,
                                       std::string_view text);
  /// A simple font with all of Windows-1252, in which other programs set what is typed into a form.
  Object add_typing_font(const Font& font);
  /// Defines the fonts' objects.
  void finish(FormMaker make_form, ProgramCache& cache);

private:
  Encoded encode_rare(Usage& usage, const Glyph& glyph, std::string_view text, const Paint& fill);
  Encoded encode_picture(Usage& usage, GlyphId glyph, std::string_view text, const Color& color);
  void check(Usage& usage, const Glyph& glyph, std::string_view text);
  void define_pictures(const Subset& subset, FormMaker make_form);

  Engine& engine_;
  File& file_;
  Standards& standards_;
  std::deque<Usage> usages_;
  HashMap<Usage*> usage_by_font_;
  std::deque<Subset> subsets_;
};

} // namespace quoin::plugins::pdf
