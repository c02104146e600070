#include "faces.h"

#include <cairo-ft.h>
#include <quoin/services/cairo_painter.h>

#include FT_MULTIPLE_MASTERS_H

namespace quoin::plugins {
namespace {

/// One for each of the font's axes.
std::vector<FT_Fixed> design_coordinates(const Font& font) {
  const std::span<const FontVariation> variations = font.variations();
  std::vector<FT_Fixed> coordinates;
  for (const FontAxis& axis : font.info().axes) {
    const auto given = std::ranges::find(variations, axis.tag, &FontVariation::tag);
    coordinates.push_back(
        std::lround((given != variations.end() ? given->value : axis.usual) * 65536.0));
  }
  return coordinates;
}

/// Cairo may keep a face for longer than any compiler lives, so each owns all that it needs.
struct OwnedFace {
  explicit OwnedFace(const Font& font) : data(font.data()) {
    if (FT_Init_FreeType(&library) != 0 ||
        FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(data.data()),
                           static_cast<FT_Long>(data.size()), font.face_index(), &face) != 0) {
      FT_Done_FreeType(library);
      throw Error(concat("FreeType cannot read the font ", font.info().family));
    }
    if (!font.variations().empty()) {
      std::vector<FT_Fixed> coordinates = design_coordinates(font);
      FT_Set_Var_Design_Coordinates(face, static_cast<FT_UInt>(coordinates.size()),
                                    coordinates.data());
    }
  }
  OwnedFace(const OwnedFace&) = delete;
  OwnedFace& operator=(const OwnedFace&) = delete;
  ~OwnedFace() { FT_Done_FreeType(library); }

  std::string data;
  FT_Library library = nullptr;
  FT_Face face = nullptr;
};

} // namespace

cairo_font_face_t* Faces::face_of(const Font& font) {
  FaceHandle& handle = faces_[hash_of(&font)];
  if (!handle) {
    auto owned = std::make_unique<OwnedFace>(font);
    FaceHandle made(cairo_ft_font_face_create_for_ft_face(owned->face, FT_LOAD_NO_HINTING));
    static constexpr cairo_user_data_key_t key{};
    const auto drop = [](void* face) { delete static_cast<OwnedFace*>(face); };
    require_success(cairo_font_face_set_user_data(made.get(), &key, owned.get(), drop));
    std::ignore = owned.release();
    handle = std::move(made);
  }
  return handle.get();
}

void Faces::show(cairo_t* context, const TextRun& run) {
  const TextLook& look = run.look();
  std::vector<cairo_glyph_t> glyphs;
  std::vector<cairo_text_cluster_t> clusters;
  std::string text;
  std::optional<std::uint32_t> cluster_start;
  for_each_glyph(run, [&](const Glyph& glyph, Point origin) {
    if (look.font->is_colored(glyph.id)) {
      return;
    }
    if (std::exchange(cluster_start, glyph.text_start) != glyph.text_start) {
      const std::string cluster =
          for_cairo(run.text().substr(glyph.text_start, glyph.text_end - glyph.text_start));
      text += cluster;
      clusters.push_back({static_cast<int>(cluster.size()), 0});
    }
    ++clusters.back().num_glyphs;
    glyphs.push_back({glyph.id, origin.x.to_pt(), origin.y.to_pt()});
  });
  cairo_set_font_face(context, face_of(*look.font));
  cairo_set_font_size(context, look.size.to_pt());
  cairo_show_text_glyphs(context, text.data(), static_cast<int>(text.size()), glyphs.data(),
                         static_cast<int>(glyphs.size()), clusters.data(),
                         static_cast<int>(clusters.size()), {});
}

} // namespace quoin::plugins
