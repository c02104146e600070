#include "raster.h"

#include <gif_lib.h>

#include <memory>

namespace quoin::plugins {
namespace {

class GifReader {
public:
  explicit GifReader(std::string_view data) : rest_(data) {
    const auto supply = [](GifFileType* self, GifByteType* target, int wanted) {
      auto& rest = *static_cast<std::string_view*>(self->UserData);
      const std::size_t size = std::min<std::size_t>(wanted, rest.size());
      std::copy_n(bytes_of(rest), size, target);
      rest.remove_prefix(size);
      return static_cast<int>(size);
    };
    int problem = 0;
    gif_.reset(DGifOpen(&rest_, supply, &problem));
    if (!gif_) {
      fail(problem);
    }
  }

  RasterHeader header() const {
    return {.width = static_cast<std::uint32_t>(gif_->SWidth),
            .height = static_cast<std::uint32_t>(gif_->SHeight)};
  }

  Pixels first_frame() {
    header().check_size();
    skip_to_image();
    const GifImageDesc& frame = gif_->Image;
    Pixels pixels = blank_pixels(header().width, header().height, 4);
    // Each pass has a first row and a step.
    const std::vector<std::pair<int, int>> interlaced{{0, 8}, {4, 8}, {2, 4}, {1, 2}};
    std::vector<GifPixelType> indices(frame.Width);
    for (const auto& [first, step] : frame.Interlace ? interlaced : decltype(interlaced){{0, 1}}) {
      for (int row = first; row < frame.Height; row += step) {
        check(DGifGetLine(gif_.get(), indices.data(), frame.Width));
        paint_row(pixels, frame.Top + row, indices);
      }
    }
    return pixels;
  }

private:
  struct Closer {
    void operator()(GifFileType* gif) const { DGifCloseFile(gif, nullptr); }
  };

  [[noreturn]] static void fail(int problem) {
    const char* reason = GifErrorString(problem);
    fail_decoding("GIF", reason != nullptr ? reason : "it has no picture");
  }

  void check(int status) const {
    if (status == GIF_ERROR) {
      fail(gif_->Error);
    }
  }

  void skip_to_image() {
    GifRecordType record = UNDEFINED_RECORD_TYPE;
    for (check(DGifGetRecordType(gif_.get(), &record)); record == EXTENSION_RECORD_TYPE;
         check(DGifGetRecordType(gif_.get(), &record))) {
      int code = 0;
      GifByteType* block = nullptr;
      check(DGifGetExtension(gif_.get(), &code, &block));
      if (code == GRAPHICS_EXT_FUNC_CODE && block != nullptr) {
        DGifExtensionToGCB(block[0], block + 1, &control_);
      }
      while (block != nullptr) {
        check(DGifGetExtensionNext(gif_.get(), &block));
      }
    }
    check(record == IMAGE_DESC_RECORD_TYPE ? DGifGetImageDesc(gif_.get()) : GIF_ERROR);
  }

  void paint_row(Pixels& pixels, std::size_t row, const std::vector<GifPixelType>& indices) const {
    const ColorMapObject* palette =
        gif_->Image.ColorMap != nullptr ? gif_->Image.ColorMap : gif_->SColorMap;
    if (palette == nullptr || row >= pixels.height) {
      return;
    }
    std::size_t column = gif_->Image.Left;
    for (const int index : indices) {
      if (column < pixels.width && index < palette->ColorCount &&
          index != control_.TransparentColor) {
        const GifColorType color = palette->Colors[index];
        std::ranges::copy(std::array<std::uint8_t, 4>{color.Red, color.Green, color.Blue, 255},
                          row_of(pixels, row) + 4 * column);
      }
      ++column;
    }
  }

  std::string_view rest_;
  std::unique_ptr<GifFileType, Closer> gif_;
  GraphicsControlBlock control_{.TransparentColor = NO_TRANSPARENT_COLOR};
};

} // namespace

const RasterFormat gif_format{[](std::string_view data) { return GifReader(data).header(); },
                              [](std::string_view data) { return GifReader(data).first_frame(); }};

} // namespace quoin::plugins
