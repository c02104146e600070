// Errors leave libjpeg as exceptions. Its C frames carry unwinding tables and own nothing.

#include "raster.h"

#include <cstdio>

#include <jpeglib.h>
// It needs the header before it.
#include <jerror.h>

namespace quoin::plugins {
namespace {

constexpr int exif_marker = JPEG_APP0 + 1;
constexpr int profile_marker = JPEG_APP0 + 2;
constexpr std::string_view end_marker = "\xFF\xD9";

class JpegReader {
public:
  JpegReader() {
    jpeg.err = jpeg_std_error(&errors_);
    errors_.output_message = [](j_common_ptr /*self*/) {};
    errors_.error_exit = [](j_common_ptr self) {
      std::array<char, JMSG_LENGTH_MAX> reason{};
      self->err->format_message(self, reason.data());
      fail_decoding("JPEG", reason.data());
    };
    jpeg_create_decompress(&jpeg);
  }
  JpegReader(const JpegReader&) = delete;
  JpegReader& operator=(const JpegReader&) = delete;
  ~JpegReader() { jpeg_destroy_decompress(&jpeg); }

  void start(std::string_view data) {
    jpeg_mem_src(&jpeg, bytes_of(data), data.size());
    jpeg_save_markers(&jpeg, exif_marker, 0xFFFF);
    jpeg_save_markers(&jpeg, profile_marker, 0xFFFF);
    jpeg_read_header(&jpeg, TRUE);
  }

  jpeg_decompress_struct jpeg{};

private:
  jpeg_error_mgr errors_{};
};

/// Whether the compressed data runs out before the last pixel.
bool lacks_pixels(jpeg_decompress_struct& jpeg) {
  bool has_run_out = false;
  jpeg.client_data = &has_run_out;
  jpeg.err->emit_message = [](j_common_ptr self, int /*level*/) {
    *static_cast<bool*>(self->client_data) |=
        self->err->msg_code == JWRN_HIT_MARKER || self->err->msg_code == JWRN_MUST_RESYNC;
  };
  jpeg_read_coefficients(&jpeg);
  jpeg.err->emit_message = [](j_common_ptr /*self*/, int /*level*/) {};
  jpeg.client_data = nullptr;
  return has_run_out;
}

RasterHeader read_jpeg_header(std::string_view data) {
  JpegReader reader;
  reader.start(data);
  jpeg_decompress_struct& jpeg = reader.jpeg;
  RasterHeader header{.width = jpeg.image_width, .height = jpeg.image_height};
  const int density = std::max(jpeg.X_density, jpeg.Y_density);
  if (density > 0 && (jpeg.density_unit == 1 || jpeg.density_unit == 2)) {
    header.density = density * (jpeg.density_unit == 1 ? 1 : 2.54);
  }
  for (const jpeg_marker_struct* marker = jpeg.marker_list; marker != nullptr;
       marker = marker->next) {
    const std::string_view content(reinterpret_cast<const char*>(marker->data),
                                   marker->data_length);
    if (marker->marker == exif_marker && content.starts_with("Exif")) {
      header.read_exif(content);
    }
  }
  JOCTET* profile = nullptr;
  unsigned size = 0;
  if (jpeg_read_icc_profile(&jpeg, &profile, &size) != 0) {
    header.icc_profile.assign(profile, profile + size);
    std::free(profile);
  }
  const auto channels = static_cast<std::uint8_t>(jpeg.num_components);
  header.jpeg = {header.width, header.height, channels, channels == 4 && jpeg.saw_Adobe_marker != 0,
                 header.orientation};
  if (data.substr(data.size() - jpeg.src->bytes_in_buffer).rfind(end_marker) ==
      std::string_view::npos) {
    header.check_size();
    if (lacks_pixels(jpeg)) {
      fail_decoding("JPEG", "it is cut short");
    }
    header.missing_end = end_marker;
  }
  return header;
}

Pixels inks_to_rgb(const Pixels& inks, bool inverted) {
  Pixels rgb = blank_pixels(inks.width, inks.height, 3);
  const auto light = [&](std::size_t index) {
    return inverted ? bytes_of(inks.bytes)[index] : 255 - bytes_of(inks.bytes)[index];
  };
  for (std::size_t index = 0; index < rgb.bytes.size(); ++index) {
    const std::size_t pixel = index / 3 * 4;
    rgb.bytes[index] = static_cast<char>(light(pixel + index % 3) * light(pixel + 3) / 255);
  }
  return rgb;
}

Pixels read_jpeg_pixels(std::string_view data) {
  JpegReader reader;
  reader.start(data);
  jpeg_decompress_struct& jpeg = reader.jpeg;
  jpeg_start_decompress(&jpeg);
  Pixels pixels = blank_pixels(jpeg.output_width, jpeg.output_height,
                               static_cast<std::uint8_t>(jpeg.output_components));
  while (jpeg.output_scanline < jpeg.output_height) {
    JSAMPROW row = row_of(pixels, jpeg.output_scanline);
    jpeg_read_scanlines(&jpeg, &row, 1);
  }
  return pixels.channels == 4 ? inks_to_rgb(pixels, jpeg.saw_Adobe_marker != 0) : pixels;
}

} // namespace

const RasterFormat jpeg_format{read_jpeg_header, read_jpeg_pixels};

} // namespace quoin::plugins
