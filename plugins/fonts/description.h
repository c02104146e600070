#pragma once

#include <quoin/font.h>
#include <quoin/support/ascii.h>

namespace quoin::plugins {

/// What the index keeps of one font in a file.
struct FaceDescription {
  FontInfo info;
  /// The family without a word that only marks the font as variable; it starts `info.family`.
  std::string joint_family;
  unsigned index = 0;
  /// The sorted code points at which coverage starts and stops, as 32-bit numbers.
  std::string coverage;
};

/// The usable fonts in an OpenType file or collection.
std::vector<FaceDescription> describe_faces(std::string_view data);
bool coverage_contains(std::string_view coverage, char32_t point);

} // namespace quoin::plugins
