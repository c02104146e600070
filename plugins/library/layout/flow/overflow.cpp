#include "flow/overflow.h"

#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

/// Widens `reach` to what the frame holds. What is turned or clipped counts by its frame alone.
void include_content(Rect& reach, const Frame& frame, Point origin) {
  const auto include = [&](Point from, Point to) {
    reach = {min(reach.min, min(from, to)), max(reach.max, max(from, to))};
  };
  for (const Item& item : frame.items()) {
    const Point at = origin + item.position;
    if (const Group* group = item.group()) {
      const GroupEffects* effects = group->effects();
      if (effects == nullptr || (effects->transform.is_identity() && !effects->clip)) {
        include_content(reach, group->frame, at);
      }
    } else if (const TextRun* run = item.text()) {
      // Punctuation may hang out of its line.
      const Abs hang = (run->look().size / 2).min(run->width() / 2);
      include(at + Point{hang, {}}, at + Point{run->width() - hang, {}});
    } else if (const ShapeItem* shape = item.shape()) {
      const Rect bounds = shape->shape.to_path().bounds();
      include(at + bounds.min, at + bounds.max);
    } else if (const ImageItem* image = item.image()) {
      include(at, at + image->size);
    }
  }
}

Rect reach_of(const Frame& frame) {
  Rect reach{{}, frame.size()};
  include_content(reach, frame, {});
  return reach;
}

} // namespace

Abs sideways_overflow(const Frame& frame) { return reach_of(frame).size().x - frame.width(); }

bool is_squeezed(const Frame& frame, const Regions& regions, const StyleChain& styles) {
  // Only a story's stations are followed by a region without end.
  return regions.last && !regions.full.fits(*regions.last) && frame.height().fits(regions.full) &&
         (!regions.last->is_finite() || mends::floats.is_on(styles)) &&
         !frame.height().fits(reach_of(frame).size().y);
}

} // namespace quoin::plugins
