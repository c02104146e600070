#include "raster.h"

#include <quoin/limits.h>

#include <functional>
#include <quoin/helpers/exif.h>

namespace quoin::plugins {
namespace {

bool swaps_axes(int orientation) { return orientation >= 5; }

Pixels turned_upright(Pixels stored, int orientation) {
  if (orientation == 1) {
    return stored;
  }
  const bool swaps = swaps_axes(orientation);
  const bool flips_x = orientation == 2 || orientation == 3 || orientation >= 7;
  const bool flips_y = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  Pixels upright = blank_pixels(swaps ? stored.height : stored.width,
                                swaps ? stored.width : stored.height, stored.channels);
  for (std::size_t y = 0; y < upright.height; ++y) {
    for (std::size_t x = 0; x < upright.width; ++x) {
      const std::size_t column = swaps ? y : x;
      const std::size_t row = swaps ? x : y;
      const std::uint8_t* pixel = row_of(stored, flips_y ? stored.height - 1 - row : row) +
                                  (flips_x ? stored.width - 1 - column : column) * stored.channels;
      std::copy_n(pixel, stored.channels, row_of(upright, y) + x * stored.channels);
    }
  }
  return upright;
}

class RasterImage final : public Image {
public:
  using Decoder = std::function<Pixels(std::string_view)>;

  RasterImage(Bytes data, ImageFormat format, RasterHeader header, Decoder decoder)
      : data_(std::move(data)), format_(format), header_(std::move(header)),
        decoder_(std::move(decoder)),
        hash_(hash_all(data_, format, header_.width, header_.height, header_.icc_profile)) {}

  ImageFormat format() const override { return format_; }
  std::string_view data() const override { return data_.view(); }
  Axes<double> natural_size() const override {
    const Axes<double> stored{static_cast<double>(header_.width),
                              static_cast<double>(header_.height)};
    return swaps_axes(header_.orientation) ? Axes<double>{stored.y, stored.x} : stored;
  }
  std::optional<double> density() const override { return header_.density; }
  Hash hash() const override { return hash_; }
  Pixels pixels(std::uint32_t /*wanted_width*/, std::uint32_t /*wanted_height*/) const override {
    return turned_upright(decoder_(data()), header_.orientation);
  }
  std::string_view icc_profile() const override { return header_.icc_profile; }
  std::optional<JpegLayout> jpeg_layout() const override { return header_.jpeg; }

private:
  Bytes data_;
  ImageFormat format_;
  RasterHeader header_;
  Decoder decoder_;
  Hash hash_;
};

const RasterFormat& raster_format(ImageFormat format) {
  switch (format) {
  case ImageFormat::Png: return png_format;
  case ImageFormat::Jpeg: return jpeg_format;
  case ImageFormat::Gif: return gif_format;
  case ImageFormat::Webp: return webp_format;
  default: throw Error("expected a PNG, JPEG, GIF or WebP image");
  }
}

} // namespace

void fail_decoding(const char* format, std::string_view reason) {
  throw Error(concat("this is not a valid ", format, " image: ", reason));
}

void RasterHeader::read_exif(std::string_view exif) {
  const Exif stated(exif);
  orientation = stated.orientation != 1 ? stated.orientation : orientation;
  if (stated.resolution > 0) {
    density = stated.resolution;
  }
}

void RasterHeader::check_size() const {
  if (width == 0 || height == 0) {
    throw Error("the image has no pixels");
  }
  if (std::uint64_t{width} * height > limits::image_pixels) {
    throw Error(concat("the image has ", width, " by ", height, " pixels, more than the limit of ",
                       limits::image_pixels));
  }
}

Ref<const Image> open_raster(const Bytes& data, ImageFormat format,
                             const std::optional<Bytes>& icc_profile, Span span) {
  const RasterFormat& reader = raster_format(format);
  RasterHeader header = reader.read_header(data.view());
  header.check_size();
  if (icc_profile) {
    header.icc_profile = icc_profile->view();
  }
  Bytes whole = header.missing_end.empty() ? data : Bytes(concat(data.view(), header.missing_end));
  return make_ref<RasterImage>(std::move(whole), format, std::move(header),
                               [&reader, span](std::string_view bytes) {
                                 return at(span, [&] { return reader.read_pixels(bytes); });
                               });
}

Ref<const Image> open_pixels(const Bytes& data, const Pixels& layout,
                             const std::optional<Bytes>& icc_profile) {
  RasterHeader header{.width = layout.width,
                      .height = layout.height,
                      .icc_profile = std::string(icc_profile.value_or(Bytes()).view())};
  header.check_size();
  const std::size_t needed = std::size_t{layout.width} * layout.height * layout.channels;
  if (data.size() != needed) {
    throw Error(concat("expected ", needed, " bytes for ", layout.width, " by ", layout.height,
                       " pixels, found ", data.size()));
  }
  return make_ref<RasterImage>(
      data, ImageFormat::Pixels, std::move(header), [layout](std::string_view bytes) {
        return Pixels{layout.width, layout.height, layout.channels, std::string(bytes)};
      });
}

} // namespace quoin::plugins
