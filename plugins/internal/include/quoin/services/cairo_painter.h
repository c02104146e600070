#pragma once

#include <quoin/document.h>
#include <quoin/helpers/scene.h>
#include <quoin/unicode.h>

/// Cairo's `cairo_t`.
struct _cairo; // NOLINT(bugprone-reserved-identifier)

namespace quoin {

/// The service that draws pages with Cairo, for exporters that own a Cairo surface.
class QUOIN_API CairoPainter {
public:
  static constexpr Name service{"quoin.cairo-painter/draft"};

  virtual ~CairoPainter() = default;
  /// Draws in the context's coordinates, whose unit is a point. `blank` is the background of a page
  /// that leaves it to the exporter. On all but image surfaces, text stays text. Throws if Cairo
  /// fails.
  virtual void draw_page(Engine& engine, _cairo* context, const Page& page,
                         const std::optional<Paint>& blank) = 0;
  /// What a scene shows between the origin and these numbers of pixels, as RGB and alpha.
  virtual Pixels draw_pixels(Engine& engine, const scene::Placed& scene, std::uint32_t width,
                             std::uint32_t height) = 0;
  /// A PDF file with one page, which shows the scene between the origin and `size`.
  virtual std::string draw_pdf(Engine& engine, const scene::Placed& scene, Size size) = 0;
};

/// A `cairo_write_func_t` for a `std::string`, as `append_to_string<cairo_status_t>`. No exception
/// may pass through Cairo.
template <class Status>
Status append_to_string(void* file, const unsigned char* bytes, unsigned size) noexcept {
  constexpr int no_memory = 1;
  try {
    static_cast<std::string*>(file)->append(reinterpret_cast<const char*>(bytes), size);
    return Status{};
  } catch (const std::exception&) {
    return static_cast<Status>(no_memory);
  }
}

/// Replaces the characters for which Cairo would refuse a whole document.
inline std::string for_cairo(std::string_view text) {
  std::string result;
  for (const char32_t point : to_code_points(text)) {
    const bool is_refused =
        point == 0 || (point >= 0xFDD0 && point <= 0xFDEF) || (point & 0xFFFEU) == 0xFFFE;
    append_utf8(result, is_refused ? U'\uFFFD' : point);
  }
  return result;
}

} // namespace quoin
