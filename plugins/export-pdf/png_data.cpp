// PDF wants alpha in a stream of its own. PNG's filters predict each channel from that channel
// alone, so the filtered bytes are only dealt out to two streams, and never unfiltered.

#include "png_data.h"

#include "syntax.h"

#include <quoin/helpers/exif.h>

#include <libdeflate.h>

#include <cstring>

namespace quoin::plugins::pdf {
namespace {

/// Filtered rows pack almost as well at the quickest level.
constexpr int picture_level = 1;

std::uint32_t big_endian_at(std::string_view bytes, std::size_t offset) {
  std::uint32_t number = 0;
  for (const char byte : bytes.substr(offset, 4)) {
    number = number << 8 | static_cast<unsigned char>(byte);
  }
  return number;
}

bool inflate_into(std::string_view packed, std::span<char> target) {
  const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> state(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  return state &&
         libdeflate_zlib_decompress(state.get(), packed.data(), packed.size(), target.data(),
                                    target.size(), nullptr) == LIBDEFLATE_SUCCESS;
}

/// Whether a filtered row of alpha is opaque, given that those above it are.
bool is_opaque_row(std::string_view row, bool is_first) {
  // For each filter, what it makes of the first value and of the others.
  constexpr std::array<std::string_view, 5> on_top{
      "\xFF\xFF", {"\xFF\0", 2}, "\xFF\xFF", "\xFF\x80", {"\xFF\0", 2}};
  constexpr std::array<std::string_view, 5> below{
      "\xFF\xFF", {"\xFF\0", 2}, {"\0\0", 2}, {"\x80\0", 2}, {"\0\0", 2}};
  const std::string_view expected =
      (is_first ? on_top : below).at(static_cast<std::size_t>(row[0]));
  const std::string_view rest = row.substr(2);
  return row[1] == expected[0] &&
         (rest.empty() ||
          (rest[0] == expected[1] && rest.substr(1) == rest.substr(0, rest.size() - 1)));
}

/// Moves the colours of a row's pixels together at `colors`, which is not after `pixels`.
template <std::size_t Channels>
void deal_row(const char* pixels, char* colors, std::span<char> alpha) {
  for (char& value : alpha) {
    std::array<char, Channels + 1> pixel{};
    std::memcpy(pixel.data(), pixels, pixel.size());
    // One byte too many is quicker, and is overwritten by the next pixel or row.
    std::memcpy(colors, pixel.data(), pixel.size());
    value = pixel[Channels];
    pixels += Channels + 1;
    colors += Channels;
  }
}

} // namespace

std::optional<PngData> PngData::in(std::string_view file) {
  constexpr std::size_t signature = 8;
  constexpr std::size_t chunk_frame = 12;
  constexpr int palette_bit = 1;
  constexpr int color_bit = 2;
  constexpr int alpha_bit = 4;
  if (file.size() < 33 || file[28] != 0) {
    return std::nullopt;
  }
  const int kind = static_cast<unsigned char>(file[25]);
  PngData png{big_endian_at(file, 16), big_endian_at(file, 20), file[24],
              (kind & (palette_bit | color_bit)) == color_bit ? 3 : 1, (kind & alpha_bit) != 0};
  for (std::size_t offset = signature; offset + chunk_frame <= file.size();) {
    const std::string_view type = file.substr(offset + 4, 4);
    const std::string_view content = file.substr(offset + 8, big_endian_at(file, offset));
    if (type == "tRNS" || (type == "eXIf" && Exif(content).orientation != 1)) {
      return std::nullopt;
    }
    if (type == "IDAT") {
      png.chunks.push_back(content);
    } else if (type == "PLTE" && (kind & palette_bit) != 0) {
      png.palette = content;
    } else if (type == "IEND") {
      break;
    }
    offset += content.size() + chunk_frame;
  }
  return png.has_alpha && png.depth != 8 ? std::nullopt : std::optional(std::move(png));
}

std::string PngData::joined() const {
  std::string data;
  if (!chunks.empty()) {
    data.reserve(static_cast<std::size_t>(chunks.back().data() - chunks.front().data()) +
                 chunks.back().size());
  }
  for (const std::string_view chunk : chunks) {
    data += chunk;
  }
  return data;
}

PngData::Planes PngData::separate() const {
  constexpr unsigned char last_filter = 4;
  const std::size_t alpha_row = std::size_t{1} + width;
  const std::size_t color_row = 1 + std::size_t{width} * static_cast<std::size_t>(channels);
  const std::size_t whole_row = color_row + width;
  const auto rows = std::make_unique_for_overwrite<char[]>(whole_row * height);
  const auto alpha = std::make_unique_for_overwrite<char[]>(alpha_row * height);
  if (!inflate_into(joined(), {rows.get(), whole_row * height})) {
    return {};
  }
  bool is_opaque = true;
  for (std::size_t index = 0; index < height; ++index) {
    const char* const source = &rows[index * whole_row];
    const std::span<char> own_alpha(&alpha[index * alpha_row], alpha_row);
    if (static_cast<unsigned char>(*source) > last_filter) {
      return {};
    }
    own_alpha[0] = rows[index * color_row] = *source;
    (channels == 3 ? deal_row<3> : deal_row<1>)(source + 1, &rows[index * color_row + 1],
                                                own_alpha.subspan(1));
    is_opaque = is_opaque && is_opaque_row({own_alpha.data(), alpha_row}, index == 0);
  }
  Deflater deflater(picture_level);
  return {deflater.run({rows.get(), color_row * height}),
          is_opaque ? nullptr : deflater.run({alpha.get(), alpha_row * height})};
}

std::string PngData::stream_entries(int stream_channels) const {
  return compose("/Width", width, "/Height", height, "/BitsPerComponent", depth,
                 "/Filter/FlateDecode/DecodeParms<</Predictor 15/Colors", stream_channels,
                 "/BitsPerComponent", depth, "/Columns", width, ">>");
}

} // namespace quoin::plugins::pdf
