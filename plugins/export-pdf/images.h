#pragma once

#include "file.h"
#include "plane_cache.h"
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

  Images(Engine& engine, File& file, Standards& standards)
      : engine_(engine), file_(file), standards_(standards) {}

  Stored store(const ImageItem& item);
  /// Pixels that were computed for one place, and may be smoothed.
  Stored store(Pixels pixels);
  /// Defines the pictures whose alpha had to be separated.
  void finish(PlaneCache& cache);

private:
  /// A PNG file with alpha.
  struct Waiting {
    ImageItem item;
    PngData png;
    Object object;
    std::string entries;
  };

  Stored store_vector(const ImageItem& item);
  Stored store_raster(const ImageItem& item, bool interpolates);
  Object store_png(const ImageItem& item, PngData png, const std::string& common_entries);
  Object store_pixels(Pixels pixels, std::string_view profile, const std::string& common_entries);
  void define_pixels(Object object, Pixels pixels, std::string_view profile,
                     const std::string& common_entries);
  std::string color_space(std::string_view profile, int channels);

  Engine& engine_;
  File& file_;
  Standards& standards_;
  HashMap<Stored> stored_;
  HashMap<Object> profiles_;
  std::vector<Waiting> waiting_;
};

} // namespace quoin::plugins::pdf
