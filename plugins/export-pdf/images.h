#pragma once

#include "file.h"
#include "standards.h"

#include <quoin/frame.h>

namespace quoin::plugins::pdf {

/// The document's images, each stored once.
class Images {
public:
  struct Stored {
    Object object = Object::None;
    /// Maps the object's space to the upright unit square, with y growing upwards.
    Transform to_unit_square;
  };

  Images(const Library& library, File& file, Standards& standards)
      : library_(library), file_(file), standards_(standards) {}

  Stored store(const ImageItem& item);

private:
  Stored store_vector(const ImageItem& item);
  Stored store_raster(const Image& image, bool interpolates);
  Object store_pixels(const Image& image, const std::string& common_entries);
  std::string color_space(const Image& image, int channels);

  const Library& library_;
  File& file_;
  Standards& standards_;
  HashMap<Stored> stored_;
  HashMap<Object> profiles_;
};

} // namespace quoin::plugins::pdf
