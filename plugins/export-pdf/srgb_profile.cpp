// The profile is built from the definition of sRGB (IEC 61966-2-1) in the layout of ICC.1:2001-04:
// a header, a table of tags, and the tags' data.

#include "srgb_profile.h"

#include <array>
#include <cmath>
#include <cstdint>

namespace quoin::plugins::pdf {
namespace {

std::string big_endian(std::size_t number, int bytes = 4) {
  std::string out;
  while (bytes-- > 0) {
    out += static_cast<char>(number >> (8 * bytes));
  }
  return out;
}

std::string zeros(std::size_t count) {
  return std::string(count, '\0');
} // NOLINT(modernize-return-braced-init-list)

std::string xyz_numbers(double x, double y, double z) {
  std::string out;
  for (const double component : {x, y, z}) {
    out += big_endian(static_cast<std::size_t>(std::lround(component * 65536)));
  }
  return out;
}

std::string xyz_tag(double x, double y, double z) {
  return "XYZ " + zeros(4) + xyz_numbers(x, y, z);
}

std::string transfer_curve_tag() {
  constexpr std::size_t samples = 256;
  std::string out = "curv" + zeros(4) + big_endian(samples);
  for (std::size_t sample = 0; sample < samples; ++sample) {
    const double coded = static_cast<double>(sample) / (samples - 1);
    const double linear = coded <= 0.04045 ? coded / 12.92 : std::pow((coded + 0.055) / 1.055, 2.4);
    out += big_endian(static_cast<std::size_t>(std::lround(linear * 65535)), 2);
  }
  return out;
}

} // namespace

std::string srgb_profile() {
  constexpr std::size_t header_size = 128;
  const std::string white = xyz_numbers(0.9642, 1, 0.8249);
  // The primaries are adapted to the white of D50.
  const std::array<std::pair<const char*, std::string>, 9> tags{{
      {"desc", "desc" + zeros(4) + big_endian(5) + "sRGB" + zeros(79)},
      {"cprt", "text" + zeros(4) + "No copyright" + zeros(1)},
      {"wtpt", "XYZ " + zeros(4) + white},
      {"rXYZ", xyz_tag(0.43607, 0.22249, 0.01392)},
      {"gXYZ", xyz_tag(0.38515, 0.71687, 0.09708)},
      {"bXYZ", xyz_tag(0.14307, 0.06061, 0.71410)},
      {"rTRC", transfer_curve_tag()},
      {"gTRC", transfer_curve_tag()},
      {"bTRC", transfer_curve_tag()},
  }};
  const std::size_t data_start = header_size + 4 + 12 * tags.size();
  std::string table = big_endian(tags.size());
  std::string data;
  for (const auto& [signature, body] : tags) {
    table += signature + big_endian(data_start + data.size()) + big_endian(body.size());
    data += body + zeros((4 - body.size() % 4) % 4);
  }
  const std::string date = big_endian(2000, 2) + big_endian(1, 2) + big_endian(1, 2) + zeros(6);
  std::string header = big_endian(data_start + data.size()) + zeros(4) + big_endian(0x02100000) +
                       "mntrRGB XYZ " + date + "acsp" + zeros(28) + white;
  header.resize(header_size);
  return header + table + data;
}

} // namespace quoin::plugins::pdf
