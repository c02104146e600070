#pragma once

#include <quoin/image.h>

namespace quoin::plugins {

/// What a file says about its picture, which is read without decoding that.
struct RasterHeader {
  /// As stored, before the orientation is applied.
  std::uint32_t width = 0;
  std::uint32_t height = 0;
  /// In pixels an inch.
  std::optional<double> density;
  /// From 1 to 8, as in Exif.
  int orientation = 1;
  std::string icc_profile;
  std::optional<Image::JpegLayout> jpeg;
  /// What a file with all its pixels lacks at its end, and strict readers would miss.
  std::string_view missing_end;

  /// Takes the orientation and density from Exif data, and ignores what is damaged in it.
  void read_exif(std::string_view exif);
  /// Throws unless the picture has some pixels, and no more than the limit.
  void check_size() const;
};

/// Both functions throw on damaged data, and may run on any thread.
struct RasterFormat {
  RasterHeader (*read_header)(std::string_view data);
  /// Requires that the header was read. An animation gives its first frame.
  Pixels (*read_pixels)(std::string_view data);
};

extern const RasterFormat png_format;
extern const RasterFormat jpeg_format;
extern const RasterFormat gif_format;
extern const RasterFormat webp_format;

std::string write_png(const Pixels& pixels);

/// The pixels are decoded when an exporter asks for them; an error then is reported at `span`.
Ref<const Image> open_raster(const Bytes& data, ImageFormat format,
                             const std::optional<Bytes>& icc_profile, Span span);
/// Takes the size and channels from `layout`, and the bytes from `data`.
Ref<const Image> open_pixels(const Bytes& data, const Pixels& layout,
                             const std::optional<Bytes>& icc_profile);

[[noreturn]] void fail_decoding(const char* format, std::string_view reason);

inline Pixels blank_pixels(std::uint32_t width, std::uint32_t height, std::uint8_t channels) {
  return {width, height, channels, std::string(std::size_t{width} * height * channels, '\0')};
}

inline std::uint8_t* row_of(Pixels& pixels, std::size_t row) {
  return reinterpret_cast<std::uint8_t*>(pixels.bytes.data()) +
         row * pixels.width * pixels.channels;
}

inline const std::uint8_t* bytes_of(std::string_view data) {
  return reinterpret_cast<const std::uint8_t*>(data.data());
}

} // namespace quoin::plugins
