// Errors leave libpng as exceptions. Its C frames carry unwinding tables and own nothing.

#include "raster.h"

#include <libdeflate.h>
#include <png.h>

namespace quoin::plugins {
namespace {

[[noreturn]] void fail_png(png_structp /*png*/, const char* reason) {
  fail_decoding("PNG", reason);
}
void ignore_png_warning(png_structp /*png*/, const char* /*text*/) {}

class PngReader {
public:
  explicit PngReader(std::string_view data)
      : png(png_create_read_struct(PNG_LIBPNG_VER_STRING, nullptr, fail_png, ignore_png_warning)),
        info(png_create_info_struct(png)), rest_(data) {
    png_set_read_fn(png, &rest_, [](png_structp self, png_bytep target, std::size_t size) {
      auto& rest = *static_cast<std::string_view*>(png_get_io_ptr(self));
      if (size > rest.size()) {
        fail_png(self, "it is cut short");
      }
      std::copy_n(bytes_of(rest), size, target);
      rest.remove_prefix(size);
    });
  }
  PngReader(const PngReader&) = delete;
  PngReader& operator=(const PngReader&) = delete;
  ~PngReader() { png_destroy_read_struct(&png, &info, nullptr); }

  png_structp png;
  png_infop info;

private:
  std::string_view rest_;
};

/// Finds most damage at a small part of the cost of decoding, and gives the Exif chunk if any.
std::string_view check_chunks(std::string_view data) {
  constexpr std::size_t frame_size = 12;
  std::string_view exif;
  for (std::string_view rest = data.substr(8); rest.size() >= frame_size;) {
    const std::size_t size = png_get_uint_32(bytes_of(rest));
    if (size > rest.size() - frame_size) {
      break;
    }
    const std::string_view type = rest.substr(4, 4);
    if (type == "IEND") {
      return exif;
    }
    if (type == "IDAT" && libdeflate_crc32(0, bytes_of(type), size + 4) !=
                              png_get_uint_32(bytes_of(rest) + 8 + size)) {
      fail_decoding("PNG", "its pixel data is damaged");
    }
    exif = type == "eXIf" ? rest.substr(8, size) : exif;
    rest.remove_prefix(size + frame_size);
  }
  fail_decoding("PNG", "it is cut short");
}

RasterHeader read_png_header(std::string_view data) {
  const PngReader reader(data);
  png_read_info(reader.png, reader.info);
  RasterHeader header{.width = png_get_image_width(reader.png, reader.info),
                      .height = png_get_image_height(reader.png, reader.info)};
  const png_uint_32 per_metre = std::max(png_get_x_pixels_per_meter(reader.png, reader.info),
                                         png_get_y_pixels_per_meter(reader.png, reader.info));
  if (per_metre > 0) {
    header.density = per_metre * 0.0254;
  }
  char* name = nullptr;
  int compression = 0;
  png_bytep profile = nullptr;
  png_uint_32 size = 0;
  if (png_get_iCCP(reader.png, reader.info, &name, &compression, &profile, &size) != 0) {
    header.icc_profile.assign(profile, profile + size);
  }
  header.read_exif(check_chunks(data));
  return header;
}

Pixels read_png_pixels(std::string_view data) {
  const PngReader reader(data);
  png_read_info(reader.png, reader.info);
  png_set_expand(reader.png);
  png_set_scale_16(reader.png);
  const int passes = png_set_interlace_handling(reader.png);
  png_read_update_info(reader.png, reader.info);
  Pixels pixels = blank_pixels(png_get_image_width(reader.png, reader.info),
                               png_get_image_height(reader.png, reader.info),
                               png_get_channels(reader.png, reader.info));
  for (int pass = 0; pass < passes; ++pass) {
    for (std::size_t row = 0; row < pixels.height; ++row) {
      png_read_row(reader.png, row_of(pixels, row), nullptr);
    }
  }
  return pixels;
}

} // namespace

const RasterFormat png_format{read_png_header, read_png_pixels};

std::string write_png(const Pixels& pixels) {
  constexpr std::array<png_uint_32, 4> formats{PNG_FORMAT_GRAY, PNG_FORMAT_GA, PNG_FORMAT_RGB,
                                               PNG_FORMAT_RGBA};
  png_image image{.version = PNG_IMAGE_VERSION,
                  .width = pixels.width,
                  .height = pixels.height,
                  .format = formats.at(pixels.channels - 1)};
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
  std::string file(size, '\0');
  if (png_image_write_to_memory(&image, file.data(), &size, 0, pixels.bytes.data(), 0, nullptr) ==
      0) {
    throw Error(concat("could not write a PNG image: ", image.message));
  }
  file.resize(size);
  file.shrink_to_fit();
  return file;
}

} // namespace quoin::plugins
