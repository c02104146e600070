#pragma once

#include <quoin/document.h>

/// Cairo's `cairo_t`.
struct _cairo; // NOLINT(bugprone-reserved-identifier)

namespace quoin {

/// The service that draws pages with Cairo, for exporters that own a Cairo surface.
class QUOIN_API CairoPainter {
public:
  static constexpr Name service{"quoin.cairo-painter/1"};

  virtual ~CairoPainter() = default;
  /// Draws in the context's coordinates, whose unit is a point. `blank` is the background of a page
  /// that leaves it to the exporter. On all but image surfaces, text stays text. Throws if Cairo
  /// fails.
  virtual void draw_page(Engine& engine, _cairo* context, const Page& page,
                         const std::optional<Paint>& blank) = 0;
};

} // namespace quoin
