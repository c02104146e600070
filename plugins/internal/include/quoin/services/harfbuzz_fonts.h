#pragma once

#include <quoin/font.h>

struct hb_font_t;

namespace quoin {

/// The service that lets plugins which use HarfBuzz share its view of a font, and with that the
/// tables that it has already prepared.
class QUOIN_API HarfBuzzFonts {
public:
  static constexpr Name service{"quoin.harfbuzz-fonts/draft"};

  virtual ~HarfBuzzFonts() = default;
  /// Scaled to font units. It lives as long as the compiler, and must not be changed.
  virtual hb_font_t* font(const Font& font) = 0;
};

} // namespace quoin
