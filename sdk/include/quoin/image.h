#pragma once

#include <quoin/cast.h>

namespace quoin {

/// `Pixels` is raw data that a document gave with its size.
enum class ImageFormat : std::uint8_t { Png, Jpeg, Gif, Webp, Svg, Pdf, Pixels };

enum class ImageScaling : std::uint8_t { Smooth, Pixelated };
constexpr auto choices(ImageScaling /*scaling*/) { return std::array{"smooth", "pixelated"}; }

/// Decoded pixels: rows from the top, a byte a channel, alpha last and not premultiplied.
struct Pixels {
  std::uint32_t width = 0;
  std::uint32_t height = 0;
  /// 1 for grey, 2 for grey and alpha, 3 for RGB, 4 for RGB and alpha.
  std::uint8_t channels = 4;
  std::string bytes;
};

/// A decoded picture, in whatever forms exporters need; immutable. Drawing stretches it over the
/// size that its frame item gives.
class QUOIN_API Image : public Counted {
public:
  /// How a JPEG file is stored, for embedding it as it is.
  struct JpegLayout {
    std::uint32_t width = 0;
    std::uint32_t height = 0;
    std::uint8_t channels = 3;
    /// Whether CMYK values are inverted, as Adobe's programs write them.
    bool inverted = false;
    /// The Exif orientation, from 1 to 8, that turns the stored picture upright.
    int orientation = 1;
  };

  virtual ImageFormat format() const = 0;
  /// The file as it was given.
  virtual std::string_view data() const = 0;
  /// The upright width and height, in pixels for a raster image.
  virtual Axes<double> natural_size() const = 0;
  /// How many units of `natural_size` make an inch, if known.
  virtual std::optional<double> density() const = 0;
  /// Equal for equal pictures.
  virtual Hash hash() const = 0;

  /// The upright picture. A raster image gives its own pixels; a vector image is drawn at the
  /// wanted size.
  virtual Pixels pixels(std::uint32_t wanted_width, std::uint32_t wanted_height) const = 0;
  /// Empty if there is none.
  virtual std::string_view icc_profile() const { return {}; }
  /// Nothing unless `data` is a JPEG file.
  virtual std::optional<JpegLayout> jpeg_layout() const { return std::nullopt; }
  /// For a vector image: a PDF file whose first page is the picture.
  virtual std::string to_pdf() const { return {}; }
  /// For a vector image that has such a form: a self-contained SVG file.
  virtual std::string to_svg() const { return {}; }
};

/// The service that decodes PNG, JPEG, GIF and WebP, and encodes PNG.
class QUOIN_API RasterCodec {
public:
  static constexpr Name service{"quoin.raster-codec/1"};

  virtual ~RasterCodec() = default;
  /// Throws if the data is damaged. `icc_profile` replaces the file's own.
  virtual Ref<const Image> decode(const Bytes& data, ImageFormat format,
                                  std::optional<Bytes> icc_profile) = 0;
  /// The bytes of a PNG file.
  virtual std::string encode_png(const Pixels& pixels) = 0;
};

} // namespace quoin
