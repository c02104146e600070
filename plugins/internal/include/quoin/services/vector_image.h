#pragma once

#include <quoin/color.h>
#include <quoin/engine.h>
#include <quoin/image.h>

namespace quoin {

/// The service that reads SVG pictures.
class QUOIN_API SvgCodec {
public:
  static constexpr Name service{"quoin.svg-codec/draft"};

  /// One glyph of a document from a font's SVG table.
  struct GlyphRequest {
    std::string_view document;
    std::uint16_t glyph;
    double units_per_em;
    Color foreground;
  };
  /// In font units.
  struct GlyphPicture {
    Ref<const Image> image;
    /// From the glyph's origin to the picture's top left, with y growing downwards.
    Axes<double> corner;
  };

  virtual ~SvgCodec() = default;
  /// Nothing for a blank glyph. It can reach no file.
  virtual std::optional<GlyphPicture> decode_glyph(Engine& engine, const GlyphRequest& request) = 0;
  /// Throws if the data is faulty. Pictures that it links to are read through `engine`, relative to
  /// its file. Text that names no font is set in the first of `families` that is there.
  virtual Ref<const Image> decode(Engine& engine, const Loaded& source,
                                  std::span<const Str> families) = 0;
};

/// The service that takes a page of a PDF file as a picture.
class QUOIN_API PdfCodec {
public:
  static constexpr Name service{"quoin.pdf-codec/draft"};

  virtual ~PdfCodec() = default;
  /// Pages count from 1. Throws if the data is faulty or has no such page.
  virtual Ref<const Image> decode(const Bytes& data, std::size_t page) = 0;
};

/// The service that draws a page of a PDF file, for the exporters that cannot copy it.
class QUOIN_API PdfPainter {
public:
  static constexpr Name service{"quoin.pdf-painter/draft"};

  virtual ~PdfPainter() = default;
  /// Both draw the first page of `file`, whose `size` is in points.
  virtual Pixels draw_pixels(std::string_view file, Axes<double> size,
                             Axes<std::uint32_t> pixels) = 0;
  virtual std::string draw_svg(std::string_view file, Axes<double> size) = 0;
};

/// The format that a file's first bytes show, if any.
inline std::optional<ImageFormat> detect_image_format(std::string_view data) {
  const std::string_view start = data.substr(0, 2048);
  if (data.starts_with("\x89PNG")) {
    return ImageFormat::Png;
  }
  if (data.starts_with("\xFF\xD8\xFF")) {
    return ImageFormat::Jpeg;
  }
  if (data.starts_with("GIF8")) {
    return ImageFormat::Gif;
  }
  if (data.starts_with("RIFF") && start.find("WEBP") == 8) {
    return ImageFormat::Webp;
  }
  // The second is the mark of gzip.
  if (start.find("<svg") != std::string_view::npos || data.starts_with("\x1F\x8B")) {
    return ImageFormat::Svg;
  }
  return start.find("%PDF-") != std::string_view::npos ? std::optional(ImageFormat::Pdf)
                                                       : std::nullopt;
}

} // namespace quoin
