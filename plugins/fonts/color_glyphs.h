#pragma once

#include "open_type_font.h"

namespace quoin::plugins {

/// Whether any glyph of the face could be a picture.
bool has_color_tables(hb_face_t* face);
bool is_color_glyph(const OpenTypeFont& font, GlyphId glyph);
/// See `Font::picture`.
Frame draw_color_glyph(Engine& engine, const OpenTypeFont& font, GlyphId glyph,
                       const Color& foreground);

} // namespace quoin::plugins
