#include "raster.h"

#include <webp/demux.h>

#include <memory>

namespace quoin::plugins {
namespace {

std::string_view webp_chunk(const WebPDemuxer* file, const char* name) {
  WebPChunkIterator found{};
  if (WebPDemuxGetChunk(file, name, 1, &found) == 0) {
    return {};
  }
  const std::string_view content(reinterpret_cast<const char*>(found.chunk.bytes),
                                 found.chunk.size);
  WebPDemuxReleaseChunkIterator(&found);
  return content;
}

RasterHeader read_webp_header(std::string_view data) {
  const WebPData input{bytes_of(data), data.size()};
  const std::unique_ptr<WebPDemuxer, void (*)(WebPDemuxer*)> file(WebPDemux(&input),
                                                                  WebPDemuxDelete);
  if (!file) {
    fail_decoding("WebP", "it is damaged or cut short");
  }
  RasterHeader header{.width = WebPDemuxGetI(file.get(), WEBP_FF_CANVAS_WIDTH),
                      .height = WebPDemuxGetI(file.get(), WEBP_FF_CANVAS_HEIGHT),
                      .icc_profile = std::string(webp_chunk(file.get(), "ICCP"))};
  header.read_exif(webp_chunk(file.get(), "EXIF"));
  return header;
}

/// The decoder of animations takes still pictures too.
Pixels read_webp_pixels(std::string_view data) {
  const WebPData input{bytes_of(data), data.size()};
  const std::unique_ptr<WebPAnimDecoder, void (*)(WebPAnimDecoder*)> decoder(
      WebPAnimDecoderNew(&input, nullptr), WebPAnimDecoderDelete);
  WebPAnimInfo info{};
  std::uint8_t* canvas = nullptr;
  int timestamp = 0;
  if (!decoder || WebPAnimDecoderGetInfo(decoder.get(), &info) == 0 ||
      WebPAnimDecoderGetNext(decoder.get(), &canvas, &timestamp) == 0) {
    fail_decoding("WebP", "its pixel data is damaged");
  }
  return {info.canvas_width, info.canvas_height, 4,
          std::string(canvas, canvas + std::size_t{4} * info.canvas_width * info.canvas_height)};
}

} // namespace

const RasterFormat webp_format{read_webp_header, read_webp_pixels};

} // namespace quoin::plugins
