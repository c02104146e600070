#include "files.h"

#include <quoin/draft/svg_writer.h>
#include <quoin/support/bundles.h>

#include <libdeflate.h>

namespace quoin::plugins {
namespace {

struct TextOutput final : Output {
  std::string bytes;

  void begin_file(std::optional<std::size_t> /*page*/) override {}
  void write(std::string_view more) override { bytes += more; }
};

/// At twice the resolution of the setting `exporters.png.ppi`, unless the picture is huge.
std::string draw_png(Engine& engine, Frame frame) {
  constexpr Abs longest = Abs::pt(2000);
  const double scale = std::min(2.0, longest / frame.width().max(frame.height()));
  frame.transform(Transform::scale(scale, scale));
  frame.set_size({frame.width() * scale, frame.height() * scale});
  const Document page{{Page{std::move(frame), std::optional<Paint>()}},
                      engine.library().default_styles()};
  TextOutput output;
  exporter_of(engine.library(), "png").write(engine, page, std::array<std::size_t, 1>{0}, output);
  return std::move(output.bytes);
}

/// Little-endian.
std::string number_bytes(std::uint64_t number, int count) {
  if (number >> (8 * count) != 0) {
    throw Error("the document is too large for a ZIP archive, which holds 4 GiB in 65,535 files");
  }
  std::string bytes;
  for (int index = 0; index < count; ++index) {
    bytes += static_cast<char>(number >> (8 * index));
  }
  return bytes;
}

} // namespace

flowing::File encode_picture(Engine& engine, const flowing::Picture& picture, bool may_be_vector) {
  const Image* image = picture.image.get();
  const std::optional<Image::JpegLayout> jpeg =
      image != nullptr ? image->jpeg_layout() : std::nullopt;
  // Not every reader turns a JPEG upright, or knows CMYK.
  if (jpeg && jpeg->orientation == 1 && jpeg->channels < 4) {
    return {"jpg", std::string(image->data())};
  }
  if (image != nullptr && image->format() == ImageFormat::Png) {
    return {"png", std::string(image->data())};
  }
  if (image != nullptr && image->format() != ImageFormat::Svg &&
      image->format() != ImageFormat::Pdf) {
    return {"png", engine.library().service<RasterCodec>().encode_png(image->pixels(1, 1))};
  }
  return may_be_vector
             ? flowing::File{"svg",
                             engine.library().service<SvgWriter>().write(engine, picture.frame, {})}
             : flowing::File{"png", draw_png(engine, picture.frame)};
}

std::string zip_archive(std::span<const flowing::File> files) {
  const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor(
      libdeflate_alloc_compressor(6), libdeflate_free_compressor);
  // Names are UTF-8, and every file is from the first day of 1980, so equal input gives equal
  // output.
  constexpr std::uint64_t version = 20;
  constexpr std::uint64_t flags = 1U << 11;
  constexpr std::uint64_t date = 0x21;
  std::string archive;
  std::string directory;
  for (const auto& [name, bytes] : files) {
    std::string packed(archive.empty() ? 0 : bytes.size(), '\0');
    packed.resize(libdeflate_deflate_compress(compressor.get(), bytes.data(), bytes.size(),
                                              packed.data(), packed.size()));
    const std::string& stored = packed.empty() ? bytes : packed;
    const std::string facts =
        concat(number_bytes(version, 2), number_bytes(flags, 2),
               number_bytes(packed.empty() ? 0 : 8, 2), number_bytes(0, 2), number_bytes(date, 2),
               number_bytes(libdeflate_crc32(0, bytes.data(), bytes.size()), 4),
               number_bytes(stored.size(), 4), number_bytes(bytes.size(), 4),
               number_bytes(name.size(), 2), number_bytes(0, 2));
    directory += concat("PK\1\2", number_bytes(version, 2), facts, std::string(10, '\0'),
                        number_bytes(archive.size(), 4), name);
    archive += concat("PK\3\4", facts, name, stored);
  }
  return concat(archive, directory, "PK\5\6", number_bytes(0, 4), number_bytes(files.size(), 2),
                number_bytes(files.size(), 2), number_bytes(directory.size(), 4),
                number_bytes(archive.size(), 4), number_bytes(0, 2));
}

} // namespace quoin::plugins
