#include <quoin/helpers/exif.h>

#include <algorithm>
#include <cstdint>

namespace quoin {
namespace {

/// Reads the integers of a TIFF structure. Outside the data, they are zero.
struct TiffView {
  std::string_view data;

  std::uint32_t read(std::size_t offset, std::size_t size) const {
    std::uint32_t number = 0;
    for (std::size_t index = 0; index < size && offset + size <= data.size(); ++index) {
      number = number << 8 | static_cast<unsigned char>(
                                 data[offset + (data.front() == 'M' ? index : size - 1 - index)]);
    }
    return number;
  }
};

} // namespace

Exif::Exif(std::string_view exif) {
  constexpr std::uint32_t orientation_tag = 0x112;
  constexpr std::uint32_t x_resolution_tag = 0x11A;
  constexpr std::uint32_t y_resolution_tag = 0x11B;
  const TiffView tiff{
      exif.substr(exif.starts_with("Exif") ? std::min<std::size_t>(6, exif.size()) : 0)};
  const std::size_t directory = tiff.read(4, 4);
  for (std::size_t index = 0; index < tiff.read(directory, 2); ++index) {
    const std::size_t entry = directory + 2 + 12 * index;
    const std::uint32_t tag = tiff.read(entry, 2);
    const std::uint32_t value = tiff.read(entry + 8, tiff.read(entry + 2, 2) == 3 ? 2 : 4);
    if (tag == orientation_tag && value >= 1 && value <= 8) {
      orientation = static_cast<int>(value);
    } else if ((tag == x_resolution_tag || tag == y_resolution_tag) &&
               tiff.read(value + std::size_t{4}, 4) != 0) {
      resolution = std::max(resolution, static_cast<double>(tiff.read(value, 4)) /
                                            tiff.read(value + std::size_t{4}, 4));
    }
  }
}

} // namespace quoin
