#include "plane_cache.h"

namespace quoin::plugins::pdf {

void PlaneCache::prepare(Engine& engine, const Ref<const Image>& image) {
  if (image->format() != ImageFormat::Png || separations_.find(image->hash()) != nullptr) {
    return;
  }
  if (std::optional<PngData> png = PngData::in(image->data()); png && png->has_alpha) {
    Separation& made = *(separations_[image->hash()] = std::make_unique<Separation>());
    made.image = image;
    made.errand.emplace(engine, [&made, png = *std::move(png)] { made.planes = png.separate(); });
  }
}

const PngData::Planes& PlaneCache::planes_of(const Image& image) {
  Separation& separation = **separations_.find(image.hash());
  separation.is_used = true;
  separation.errand->finish();
  return separation.planes;
}

void PlaneCache::finish_export() {
  separations_.retain([](const std::unique_ptr<Separation>& separation) {
    return std::exchange(separation->is_used, false);
  });
}

} // namespace quoin::plugins::pdf
