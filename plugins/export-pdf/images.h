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

    /// Maps the object's space to the box from the origin to `size`, with y growing downwards.
    Transform placement(Size size) const {
      return Transform{size.x.to_pt(), 0, 0, -size.y.to_pt(), {}, size.y} * to_unit_square;
    }
  };

  Images(const Library& library, File& file, Standards& standards)
      : library_(library), file_(file), standards_(standards) {}

  Stored store(const ImageItem& item);
  /// Pixels that were computed for one place, and may be smoothed.
  Stored store(Pixels pixels);

private:
  Stored store_vector(const ImageItem& item);
  Stored store_raster(const Image& image, bool interpolates);
  Object store_pixels(Pixels pixels, std::string_view profile, const std::string& common_entries);
  std::string color_space(std::string_view profile, int channels);

  const Library& library_;
  File& file_;
  Standards& standards_;
  HashMap<Stored> stored_;
  HashMap<Object> profiles_;
};

} // namespace quoin::plugins::pdf
