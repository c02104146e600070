#pragma once

#include "png_data.h"

#include <quoin/support/errands.h>

namespace quoin::plugins::pdf {

/// Separates the alpha of PNG files from their colours on other threads, from the moment that they
/// are read, and keeps the results for the next export.
class PlaneCache {
public:
  /// Starts on a picture, unless it is known or needs no such work.
  void prepare(Engine& engine, const Ref<const Image>& image);
  /// Requires that the picture was prepared in this export, and has alpha.
  const PngData::Planes& planes_of(const Image& image);
  /// Forgets the pictures whose planes were not asked for.
  void finish_export();

private:
  struct Separation {
    /// Holds the bytes that the errand reads.
    Ref<const Image> image;
    PngData::Planes planes;
    bool is_used = false;
    std::optional<Errand> errand;
  };

  /// By the hashes of their images.
  HashMap<std::unique_ptr<Separation>> separations_;
};

} // namespace quoin::plugins::pdf
