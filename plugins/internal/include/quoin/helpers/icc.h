#pragma once

#include <string_view>

namespace quoin {

/// Whether this part of PDF/A lets a file hold the ICC profile, by its header. Having none is fine.
inline bool is_archival_profile(std::string_view profile, int part) {
  constexpr std::size_t header_size = 128;
  if (profile.size() < header_size) {
    return profile.empty();
  }
  const int version = static_cast<unsigned char>(profile[8]);
  const std::string_view device = profile.substr(12, 4);
  return version < (part == 1 ? 3 : 5) &&
         (device == "mntr" || device == "prtr" || device == "scnr" || device == "spac");
}

} // namespace quoin
