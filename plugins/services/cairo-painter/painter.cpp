#include "painter.h"

#include "patterns.h"
#include "scene_painter.h"

namespace quoin::plugins {

void FramePainter::draw_frame(const Frame& frame, const Placement& placement) {
  const Placement inside = placement.entering(frame);
  for (const Item& item : frame.items()) {
    if (item.tag() != nullptr || item.link() != nullptr || !is_finite(item.position)) {
      continue;
    }
    const SavedState saved(context_);
    cairo_translate(context_, item.position.x.to_pt(), item.position.y.to_pt());
    const Placement here = inside.moved(Transform::translate(item.position));
    if (const Group* group = item.group()) {
      draw_group(*group, here);
    } else if (const TextRun* run = item.text()) {
      draw_text(*run, here);
    } else if (const ShapeItem* shape = item.shape()) {
      draw_shape(shape->shape, here, std::nullopt);
    } else {
      at(item.image()->span, [&] { draw_image(*item.image()); });
    }
  }
}

void FramePainter::draw_shape(const Shape& shape, const Placement& placement,
                              const std::optional<Rect>& text_box) {
  pen_.trace(shape.to_path(), shape.fill_rule);
  if (shape.fill) {
    set_source(*shape.fill,
               placement.paint_box(shape, ShapePart::Fill, text_box, engine_.library()));
    cairo_fill_preserve(context_);
  }
  if (shape.stroke && shape.stroke->thickness > Abs()) {
    set_source(shape.stroke->paint,
               placement.paint_box(shape, ShapePart::Stroke, text_box, engine_.library()));
    pen_.set_line(*shape.stroke);
    cairo_stroke(context_);
  }
  cairo_new_path(context_);
}

void FramePainter::draw_group(const Group& group, Placement placement) {
  if (const GroupEffects* effects = group.effects()) {
    if (!pen_.transform(effects->transform)) {
      return;
    }
    placement = placement.moved(effects->transform);
    if (effects->clip) {
      pen_.trace(*effects->clip);
      cairo_clip(context_);
    }
  }
  draw_frame(group.frame, placement);
}

void FramePainter::draw_text(const TextRun& run, const Placement& placement) {
  const TextLook& look = run.look();
  if (look.stroke || !pen_.shows_text(look.size)) {
    draw_shape(shape_of(run), placement, box_of(run));
  } else {
    set_source(look.fill, placement.paint_box(look.fill, box_of(run), true));
    faces_.show(context_, run);
  }
  draw_frame(pictures_of(engine_, run), placement);
}

void FramePainter::draw_image(const ImageItem& item) {
  if (item.size.x.is_nearly_empty() || item.size.y.is_nearly_empty()) {
    return;
  }
  if (const std::optional<scene::Placed> scene = scene::Drawing::of(item)) {
    draw_scene(engine_, context_, faces_, *scene);
  } else {
    pen_.show(image_surface(*item.image, pen_.in_pixels(item.size)).get(), item.size, item.scaling);
  }
}

void FramePainter::set_source(const Paint& paint, const PaintBox& box) {
  if (const Color* color = std::get_if<Color>(&paint)) {
    pen_.set_color(*color);
  } else if (const Gradient* gradient = std::get_if<Gradient>(&paint)) {
    pen_.set_pattern(gradient_pattern(as_painted(*gradient, engine_.library()), box.size),
                     box.to_item * Transform::scale(box.size.x.to_pt(), box.size.y.to_pt()));
  } else {
    set_tiling(std::get<Tiling>(paint), box);
  }
}

void FramePainter::set_tiling(const Tiling& tiling, const PaintBox& box) {
  const Size step = max(tiling.tile().size() + tiling.spacing(), {Abs::pt(0.01), Abs::pt(0.01)});
  pen_.set_tile(step, box.to_item, [&](cairo_t* inner) {
    FramePainter(engine_, inner, faces_).draw_frame(tiling.tile(), {{}, tiling.tile().size()});
  });
}

} // namespace quoin::plugins
