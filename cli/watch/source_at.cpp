#include "cli/watch/source_at.h"

#include <quoin/helpers/drawing.h>

#include <ranges>

namespace quoin::cli {
namespace {

bool is_inside(Point point, Rect box) { return fits(point, box.min) && fits(box.max, point); }

Span source_in_run(const TextRun& run, Point point) {
  Span span;
  if (is_inside(point, box_of(run))) {
    for_each_glyph(run, [&](const Glyph& glyph, Point origin) {
      span = origin.x <= point.x ? glyph.span.or_else(span) : span.or_else(glyph.span);
    });
  }
  return span;
}

Span source_in_item(const Item& item, Point point) {
  if (const Group* group = item.group()) {
    const std::optional<Transform> inverse =
        group->effects() != nullptr ? group->effects()->transform.inverse() : Transform();
    return inverse ? source_at(group->frame, inverse->apply(point)) : Span();
  }
  if (const ShapeItem* shape = item.shape()) {
    return is_inside(point, shape->shape.to_path().bounds()) ? shape->span : Span();
  }
  if (const ImageItem* image = item.image()) {
    return is_inside(point, {{}, image->size}) ? image->span : Span();
  }
  return item.text() != nullptr ? source_in_run(*item.text(), point) : Span();
}

} // namespace

Span source_at(const Frame& frame, Point point) {
  const std::span<const Item> items = frame.items();
  for (auto item = items.rbegin(); item != items.rend(); ++item) {
    if (const Span span = source_in_item(*item, point - item->position); !span.is_detached()) {
      return span;
    }
  }
  return {};
}

} // namespace quoin::cli
