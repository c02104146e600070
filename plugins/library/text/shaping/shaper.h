#pragma once

#include "shaping/plan.h"

namespace quoin::plugins {

/// Turns text into spaced glyphs, from whichever of its style's fonts have them.
class Shaper {
public:
  explicit Shaper(const Library& library) : library_(library), buffer_(hb_buffer_create()) {}

  /// Appends the glyphs of a slice of `text` in reading order.
  void shape(std::string_view text, const TextSlice& slice, std::vector<ShapedGlyph>& output);

private:
  struct Search;

  hb_font_t* harfbuzz_font(const Font& font) const;
  const Face& choose_face(const Font& font, const TextStyle& style, std::string_view text);
  ShapingPlan& plan_for(const Face& face, const TextSlice& slice);
  bool shape_with_first_font(std::string_view text, const TextSlice& slice,
                             std::vector<ShapedGlyph>& output);
  void shape_with_fallback(Search& search, const TextSlice& slice, std::size_t family);
  std::vector<ShapedGlyph> shape_whole(std::string_view text, const TextSlice& slice,
                                       const Face& face);
  void replace_missing(Search& search, const TextSlice& slice, std::span<const ShapedGlyph> glyphs,
                       std::size_t family);

  const Library& library_;
  OwnedBuffer buffer_;
  HashMap<std::unique_ptr<ShapingPlan>> plans_;
  /// By font, feature and character: whether the font has a script form of it.
  HashMap<bool> script_forms_;
};

} // namespace quoin::plugins
