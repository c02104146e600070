#pragma once

#include <string_view>

namespace quoin {

/// What Exif data says of a picture. Whatever is damaged in it is ignored.
struct Exif {
  explicit Exif(std::string_view exif);

  /// From 1 to 8.
  int orientation = 1;
  /// In pixels an inch; 0 if it is not stated.
  double resolution = 0;
};

} // namespace quoin
