// Two hairlines at each corner go on where the page's edges end. They keep off the bleed, and
// are on every plate.
#include "crop_marks.h"

#include <quoin/helpers/drawing.h>
#include <quoin/library/pdf.h>
#include <quoin/registry.h>

namespace quoin::plugins::pdf {
namespace {

constexpr Abs mark_length = Abs::mm(5);
/// From the page's edge, so that a cut a little off does not show them.
constexpr Abs least_mark_distance = Abs::mm(3);
constexpr Abs mark_thickness = Abs::pt(0.25);

bool wants_marks(const Library& library) {
  return cast<bool>(library.setting("exporters.pdf.crop-marks"));
}

Sides<Abs> mark_distances(const Page& page) {
  return page.bleed.map([](Abs bleed) { return bleed.max(least_mark_distance); });
}

} // namespace

Rect medium_of(const Page& page, const Library& library) {
  if (!wants_marks(library)) {
    return sheet_of(page);
  }
  const Sides<Abs> room =
      mark_distances(page).map([](Abs distance) { return distance + mark_length; });
  return {{-room.left, -room.top}, page.frame.size() + Size{room.right, room.bottom}};
}

Frame crop_marks(const Page& page, const Library& library) {
  Frame marks;
  if (!wants_marks(library)) {
    return marks;
  }
  static const Colorant registration{"all", Color()};
  const auto add = [&](Point start, Point way) {
    marks.push(start, ShapeItem{{.geometry = Shape::Line{way},
                                 .stroke = FixedStroke{registration.tint(1), mark_thickness}}});
  };
  const Size size = page.frame.size();
  const Sides<Abs> distance = mark_distances(page);
  for (const Abs x : {Abs(), size.x}) {
    add({x, -distance.top}, {{}, -mark_length});
    add({x, size.y + distance.bottom}, {{}, mark_length});
  }
  for (const Abs y : {Abs(), size.y}) {
    add({-distance.left, y}, {-mark_length, {}});
    add({size.x + distance.right, y}, {mark_length, {}});
  }
  artifact::mark(marks, artifact::Purpose::Page);
  return marks;
}

} // namespace quoin::plugins::pdf
