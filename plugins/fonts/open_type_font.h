#pragma once

#include "table.h"

#include <quoin/font.h>

#include <unordered_map>

namespace quoin::plugins {

/// A font that HarfBuzz reads straight from the file's bytes.
class OpenTypeFont final : public Font {
public:
  OpenTypeFont(const Library& library, Bytes data, unsigned index, FontInfo info);
  /// An instance of `origin`, which is at its defaults and owns it.
  OpenTypeFont(const OpenTypeFont& origin, std::vector<FontVariation> variations);

  const FontInfo& info() const override { return info_; }
  const FontMetrics& metrics() const override { return metrics_; }
  std::string_view data() const override { return data_.view(); }
  unsigned face_index() const override { return index_; }
  std::span<const FontVariation> variations() const override { return variations_; }
  const Font& instance(FontVariant variant, Abs size,
                       std::span<const FontVariation> custom) const override;
  std::optional<GlyphId> glyph(char32_t point) const override;
  Em advance(GlyphId glyph) const override;
  std::optional<Bounds> bounds(GlyphId glyph) const override;
  const Path& outline(GlyphId glyph) const override;
  bool is_colored(GlyphId glyph) const override;
  Frame picture(Engine& engine, GlyphId glyph, const Color& foreground) const override;

  hb_font_t* harfbuzz() const { return font_.get(); }

private:
  const Library& library_;
  const OpenTypeFont& origin_;
  std::vector<FontVariation> variations_;
  Bytes data_;
  unsigned index_;
  FontInfo info_;
  OwnedFace face_;
  OwnedFont font_;
  FontMetrics metrics_;
  bool has_pictures_;
  mutable HashMap<std::optional<Bounds>> bounds_;
  mutable std::unordered_map<GlyphId, Path> outlines_;
  mutable HashMap<std::unique_ptr<OpenTypeFont>> instances_;
};

/// Scaled to font units.
OwnedFont open_instance(hb_face_t* face, std::span<const FontVariation> variations);

} // namespace quoin::plugins
