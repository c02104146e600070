#pragma once

#include "shaping/glyph.h"

#include <hb.h>

namespace quoin::plugins {

template <auto Destroy> struct DestroyWith {
  template <class T> void operator()(T* object) const { Destroy(object); }
};
using OwnedBuffer = std::unique_ptr<hb_buffer_t, DestroyWith<hb_buffer_destroy>>;
using OwnedSet = std::unique_ptr<hb_set_t, DestroyWith<hb_set_destroy>>;

/// A font with the language, script, direction and features that it shapes by, and the words that
/// it has shaped so far.
class ShapingPlan {
public:
  ShapingPlan(hb_font_t* font, const Face& face, const TextSlice& slice);

  /// Equal for the faces and slices that one plan serves.
  static Hash key(const Face& face, const TextSlice& slice);
  /// Whether a plan that was made for this slice's style also has its script and direction.
  bool suits(const TextSlice& slice) const {
    return slice.script == script_ && slice.is_rtl == is_rtl_;
  }

  /// Fills `buffer` with the glyphs of `text`, from left to right.
  void shape(std::string_view text, hb_buffer_t* buffer) const;
  /// Appends the glyphs of a slice from those of its words. Gives false and appends nothing if the
  /// font lacks a glyph, or if the words cannot be shaped apart.
  bool shape_by_words(std::string_view text, const TextSlice& slice, const Face& face,
                      std::vector<ShapedGlyph>& output);

private:
  /// In font units.
  struct WordGlyph {
    GlyphId id = 0;
    std::int16_t advance = 0;
    std::int16_t x_offset = 0;
    std::int16_t y_offset = 0;
    /// In bytes from the word's start.
    std::uint8_t start = 0;
    std::uint8_t end = 0;
    bool is_safe_start = true;
  };
  /// A word with the space after it, if there is one.
  struct Word {
    std::uint32_t first_glyph = 0;
    /// Zero for a word that cannot be shaped by itself.
    std::uint16_t glyph_count = 0;
    /// What it adds to the advance of the space before it.
    std::int16_t kerning = 0;
  };

  bool keeps_words_apart() const;
  bool append_word(std::string_view text, std::size_t start, std::size_t end, bool after_space,
                   const Face& face, std::vector<ShapedGlyph>& output);
  Word learn_word(std::string_view word, bool after_space);

  hb_font_t* font_;
  std::uint32_t script_;
  bool is_rtl_;
  double units_per_em_;
  hb_codepoint_t space_ = 0;
  hb_segment_properties_t properties_{};
  std::vector<hb_feature_t> features_;

  OwnedBuffer buffer_;
  std::optional<bool> shapes_by_words_;
  HashMap<Word> words_;
  std::vector<WordGlyph> word_glyphs_;
};

/// Whether one of the font's substitutions under `feature` applies to each character of `text`.
bool substitutes_all(hb_font_t* font, std::uint32_t feature, std::string_view text);

} // namespace quoin::plugins
