#pragma once

#include "compressor.h"

namespace quoin::plugins::pdf {

/// The pixels of a PNG file as they are compressed, in a way that PDF's predictors can read.
struct PngData {
  /// The compressed channels of a picture with alpha.
  struct Planes {
    /// Null if the data is damaged.
    SharedBytes colors;
    /// Null if the picture is opaque.
    SharedBytes alpha;
  };

  /// Nothing for a picture that must be decoded: one that is interlaced or turned, has a palette
  /// or a colour that is transparent, or has alpha of 16 bits.
  static std::optional<PngData> in(std::string_view file);

  std::string joined() const;
  /// For a picture with alpha. Safe on any thread.
  Planes separate() const;
  /// The entries for a stream of this picture's size with so many channels.
  std::string stream_entries(int stream_channels) const;

  std::uint32_t width = 0;
  std::uint32_t height = 0;
  /// Bits for each channel.
  int depth = 8;
  /// Without alpha; 1 for an index into the palette.
  int channels = 1;
  bool has_alpha = false;
  /// Both lie in the file.
  std::string_view palette;
  std::vector<std::string_view> chunks;
};

} // namespace quoin::plugins::pdf
