#include "cli/watch/source_at.h"

#include <quoin/helpers/drawing.h>

#include <ranges>

namespace quoin::cli {
namespace {

bool is_inside(Point point, Rect box) { return fits(point, box.min) && fits(box.max, point); }

Origin source_in_run(const TextRun& run, Point point) {
  Origin found;
  if (is_inside(point, box_of(run))) {
    for_each_glyph(run, [&](const Glyph& glyph, Point origin) {
      if (!glyph.span.is_detached() && (origin.x <= point.x || found.span.is_detached())) {
        found = {glyph.span, glyph.span_offset};
      }
    });
  }
  return found;
}

Origin source_in_item(const Item& item, Point point) {
  if (const Group* group = item.group()) {
    const std::optional<Transform> inverse =
        group->effects() != nullptr ? group->effects()->transform.inverse() : Transform();
    return inverse ? source_at(group->frame, inverse->apply(point)) : Origin();
  }
  if (const ShapeItem* shape = item.shape()) {
    return {is_inside(point, shape->shape.to_path().bounds()) ? shape->span : Span()};
  }
  if (const ImageItem* image = item.image()) {
    return {is_inside(point, {{}, image->size}) ? image->span : Span()};
  }
  return item.text() != nullptr ? source_in_run(*item.text(), point) : Origin();
}

} // namespace

Origin source_at(const Frame& frame, Point point) {
  const std::span<const Item> items = frame.items();
  for (auto item = items.rbegin(); item != items.rend(); ++item) {
    if (const Origin found = source_in_item(*item, point - item->position);
        !found.span.is_detached()) {
      return found;
    }
  }
  return {};
}

std::optional<Point> point_of(const Frame& frame, Origin origin) {
  std::optional<Point> found;
  for (const Item& item : frame.items()) {
    if (const Group* group = item.group()) {
      if (const std::optional<Point> inner = point_of(group->frame, origin)) {
        found = item.position +
                (group->effects() != nullptr ? group->effects()->transform.apply(*inner) : *inner);
      }
    } else if (const TextRun* run = item.text()) {
      for_each_glyph(*run, [&](const Glyph& glyph, Point place) {
        found = glyph.span == origin.span && glyph.span_offset <= origin.offset
                    ? item.position + place
                    : found;
      });
    }
  }
  return found;
}

} // namespace quoin::cli
