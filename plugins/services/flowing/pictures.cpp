// A drawing, and any element that the tree has no form for, is laid out as on a page.

#include "tree_reader.h"

#include <quoin/helpers/drawing.h>
#include <quoin/helpers/scene.h>

namespace quoin::plugins {
namespace {

const ImageItem* only_image(const Frame& frame, std::size_t& drawn) {
  const ImageItem* found = nullptr;
  for (const Item& item : frame.items()) {
    const Group* group = item.group();
    const bool is_changed = group != nullptr && group->effects() != nullptr &&
                            (group->effects()->clip || !group->effects()->transform.is_identity());
    drawn += is_changed || item.text() != nullptr || item.shape() != nullptr ? 2
             : item.image() != nullptr                                       ? 1
                                                                             : 0;
    const ImageItem* image = group != nullptr ? only_image(group->frame, drawn) : item.image();
    found = image != nullptr ? image : found;
  }
  return found;
}

void collect_words(const Frame& frame, std::string& words) {
  for (const Item& item : frame.items()) {
    if (const Group* group = item.group()) {
      collect_words(group->frame, words);
    } else if (const TextRun* run = item.text()) {
      words += concat(words.empty() ? "" : " ", run->text());
    }
  }
}

/// Widens `ink` to hold all that the frame draws, where `placement` puts it.
void cover_ink(const Frame& frame, const Transform& placement, Rect& ink) {
  for (const Item& item : frame.items()) {
    Transform here = placement * Transform::translate(item.position);
    const auto cover = [&](const Rect& box) {
      const Rect placed = scene::mapped(box, here);
      for (const Point corner : {placed.min, placed.max}) {
        if (is_finite(corner)) {
          ink = scene::united(ink, {corner, corner});
        }
      }
    };
    if (const Group* group = item.group()) {
      const GroupEffects* effects = group->effects();
      here = effects != nullptr ? here * effects->transform : here;
      effects != nullptr && effects->clip ? cover(effects->clip->bounds())
                                          : cover_ink(group->frame, here, ink);
    } else if (const TextRun* run = item.text()) {
      const Abs size = run->shared_look()->size;
      cover({{Abs(), size * -0.75}, {run->width(), size * 0.25}});
    } else if (const ShapeItem* drawn = item.shape()) {
      const Path path = drawn->shape.to_path();
      cover(drawn->shape.stroke ? stroke_bounds(path, *drawn->shape.stroke) : path.bounds());
    } else if (const ImageItem* image = item.image()) {
      cover({{}, image->size});
    }
  }
}

/// On a page, a drawing may reach out of its box, but a picture ends at its edges. It grows by at
/// most `room` on each side.
Frame with_all_ink(Frame frame, Size room) {
  Rect ink{{}, frame.size()};
  cover_ink(frame, {}, ink);
  ink = {max(ink.min, Point() - room), min(ink.max, frame.size() + room)};
  Frame whole = Frame::soft(ink.size());
  whole.set_baseline(frame.baseline() - ink.min.y);
  whole.push(Point() - ink.min, Group{std::move(frame)});
  return whole;
}

} // namespace

void TreeReader::read_picture(const Subject& subject, BlockFlow& flow) {
  const auto& [element, styles, locator] = subject;
  const StyleChain on_pages =
      styles.with(Styles(targets::current, targets::paged).set(link::current, {}));
  flowing::Picture picture{
      layout_frame(engine_, element, locator, on_pages, {room_, {false, false}})};
  pages_.back().frame.push({}, Group{picture.frame});
  std::size_t drawn = 0;
  const ImageItem* image = only_image(picture.frame, drawn);
  if (drawn == 0) {
    return;
  }
  picture.image = drawn == 1 && image->size == picture.frame.size() ? image->image : nullptr;
  if (image != nullptr && image->alt) {
    picture.description = image->alt->string();
  } else {
    collect_words(picture.frame, picture.description);
  }
  if (!picture.image) {
    picture.frame = with_all_ink(std::move(picture.frame), room_ / 2);
  }
  // Nothing is drawn of a picture without width or height, as that of a line is.
  picture.frame.set_size(max(picture.frame.size(), {Abs::pt(1), Abs::pt(1)}));
  const bool is_inline =
      engine_.library().element(element.element()).traits().group == paragraph_grouping;
  if (!is_inline) {
    flow.close();
  }
  add_run(flow,
          {.form = Run::Form::Picture,
           .picture = std::make_shared<const flowing::Picture>(std::move(picture)),
           .span = element.span()},
          styles);
  if (!is_inline) {
    flow.close();
  }
}

} // namespace quoin::plugins
