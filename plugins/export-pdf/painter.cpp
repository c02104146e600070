#include "painter.h"

#include "scenes/scene_painter.h"

#include <quoin/support/switches.h>

namespace quoin::plugins::pdf {
namespace {

const FixedStroke* visible(const std::optional<FixedStroke>& stroke) {
  return stroke && stroke->thickness > Abs() ? &*stroke : nullptr;
}

Rect widened(const Rect& rect, Point at, Abs by) {
  return {at + rect.min - Point{by, by}, at + rect.max + Point{by, by}};
}

Span span_of(const TextRun& run) {
  Span span;
  for_each_glyph(run,
                 [&](const Glyph& glyph, Point /*origin*/) { span = span.or_else(glyph.span); });
  return span;
}

/// The line's box, and for a short run, as those of formulas are, what its glyphs reach beyond
/// that.
Rect ink_of(const TextRun& run) {
  Rect box = box_of(run);
  if (run.text().size() <= sizeof(char32_t)) {
    const Abs size = run.look().size;
    for_each_glyph(run, [&](const Glyph& glyph, Point origin) {
      const Font::Bounds ink = run.look().font->bounds(glyph.id).value_or(Font::Bounds());
      box = scene::united(box, {origin + Point{ink.left.at(size), -ink.top.at(size)},
                                origin + Point{ink.right.at(size), -ink.bottom.at(size)}});
    });
  }
  return box;
}

/// Where the first thing that the frame draws was written.
Span span_in(const Frame& frame) {
  Span span;
  for (const Item& item : frame.items()) {
    if (const Group* group = item.group()) {
      span = span_in(group->frame);
    } else if (const TextRun* run = item.text()) {
      span = span_of(*run);
    } else if (const ShapeItem* shape = item.shape()) {
      span = shape->span;
    } else if (const ImageItem* image = item.image()) {
      span = image->span;
    }
    if (!span.is_detached()) {
      break;
    }
  }
  return span;
}

bool has_link(const Frame& frame) {
  return std::ranges::any_of(frame.items(), [](const Item& item) {
    return item.link() != nullptr || (item.group() != nullptr && has_link(item.group()->frame));
  });
}

/// Readers refuse a matrix that has no inverse.
Size without_zeros(Size size) {
  return size.map([](Abs extent) { return extent.is_zero() ? Abs::pt(1) : extent; });
}

} // namespace

void Painter::paint_background(const Paint& paint, const Rect& area) {
  container_ = {canvas_.to_stream(), area.min, area.size()};
  paint_shape({.geometry = Shape::Rectangle{area.size()}, .fill = paint}, area.min,
              Tagger::Drawing::Background);
}

void Painter::paint(const Frame& frame) {
  container_ = {canvas_.to_stream(), {}, frame.size()};
  paint_frame(frame, {});
}

Object Painter::make_form(Workshop& workshop, const Frame& frame, const Rect& bounds) {
  Canvas canvas(workshop.file, {});
  Painter(workshop, canvas).paint(frame);
  std::string entries = form_entries(bounds);
  std::string stream = std::move(canvas).finish(entries);
  return workshop.file.add_text(std::move(entries), std::move(stream));
}

void Painter::paint_frame(const Frame& frame, Point at) {
  for (const Item& item : frame.items()) {
    const Point position = at + item.position;
    const std::size_t written = canvas_.operators().size();
    switch (item.form()) {
    case Item::Form::Group: paint_group(*item.group(), position); break;
    case Item::Form::Text: paint_text(*item.text(), position); break;
    case Item::Form::Shape:
      workshop_.standards.place = item.shape()->span.or_else(workshop_.standards.place);
      paint_shape(item.shape()->shape, position, Tagger::Drawing::Shape);
      break;
    case Item::Form::Image: paint_image(*item.image(), position); break;
    case Item::Form::Link: add_link(*item.link(), position); break;
    case Item::Form::Tag:
      if (tagger_ != nullptr) {
        tagger_->take(*item.tag());
      }
      break;
    }
    if (item.form() != Item::Form::Group) {
      workshop_.file.inspect(std::string_view(canvas_.operators()).substr(written));
    }
  }
}

void Painter::paint_group(const Group& group, Point at) {
  if (std::optional<Widget> field = links_ != nullptr ? widget::in(group.frame) : std::nullopt) {
    add_widget(*std::move(field), at);
    return;
  }
  const GroupEffects* effects = group.effects();
  const bool transforms = effects != nullptr && !effects->transform.is_identity();
  const bool clips = effects != nullptr && effects->clip && !effects->clip->empty();
  const bool is_adopted = tagger_ != nullptr && effects != nullptr && effects->parent;
  if (transforms || clips) {
    canvas_.save();
    // Painting an image or through a mask takes one more of the 28 levels.
    if (constexpr std::size_t deepest = 27;
        canvas_.depth() == deepest + 1 && workshop_.standards.has_limits()) {
      workshop_.standards.forbid_if_archival(
          span_in(group.frame),
          concat("more than ", deepest, " transforms and clips inside each other"),
          "nest fewer of them");
    }
  }
  if (transforms) {
    canvas_.transform(Transform::translate(at) * effects->transform);
    at = {};
  }
  if (clips) {
    canvas_.clip(*effects->clip, at);
  }
  if (is_adopted) {
    tagger_->enter_adopted(*effects->parent);
  }
  if (group.frame.is_hard()) {
    const Container outer =
        std::exchange(container_, {canvas_.to_stream(), at, group.frame.size()});
    paint_frame(group.frame, at);
    container_ = outer;
  } else {
    paint_frame(group.frame, at);
  }
  if (is_adopted) {
    tagger_->leave_adopted();
  }
  if (transforms || clips) {
    canvas_.restore();
  }
}

void Painter::paint_text(const TextRun& run, Point at) {
  const TextLook& look = run.look();
  if (run.glyph_count() == 0 || look.size.is_zero()) {
    return;
  }
  if (Standards& standards = workshop_.standards;
      standards.is_archival() || standards.is_accessible()) {
    standards.place = span_of(run).or_else(standards.place);
  }
  cover([&] {
    const Rect box = ink_of(run);
    return Rect{at + box.min, at + box.max};
  });
  const auto measure = [&](ShapePart /*part*/) {
    Rect origins{{}, {run.width(), {}}};
    for_each_glyph(run, [&](const Glyph& glyph, Point origin) {
      const Point end =
          origin + Point{glyph.x_advance.at(look.size), -glyph.y_advance.at(look.size)};
      origins = {min(origins.min, min(origin, end)), max(origins.max, max(origin, end))};
    });
    return std::pair(Rect(), widened(origins, at, look.size.abs() * 3));
  };
  with_inks({at, measure, Tagger::Drawing::Text, &look.locale}, &look.fill, visible(look.stroke),
            [&](bool fills, bool strokes) {
              canvas_.set_text_mode(strokes ? (fills ? 2 : 1) : 0);
              workshop_.runs.write(canvas_, workshop_.fonts, run, at);
            });
}

void Painter::paint_shape(const Shape& shape, Point at, Tagger::Drawing drawing) {
  const FixedStroke* stroke = visible(shape.stroke);
  const Path* path = std::get_if<Path>(&shape.geometry);
  if ((!shape.fill && stroke == nullptr) || (path != nullptr && path->empty())) {
    return;
  }
  cover([&] {
    return widened(shape.to_path().bounds(), at, stroke != nullptr ? stroke->thickness / 2 : Abs());
  });
  const auto measure = [&](ShapePart part) {
    return std::pair(
        box_of(shape, part, workshop_.engine.library()),
        widened(shape.to_path().bounds(), at, stroke != nullptr ? stroke->thickness / 2 : Abs()));
  };
  with_inks({at, measure, drawing}, shape.fill ? &*shape.fill : nullptr, stroke,
            [&](bool fills, bool strokes) { canvas_.draw_shape(shape, at, fills, strokes); });
}

void Painter::paint_image(const ImageItem& image, Point at) {
  if (image.size.x.is_zero() || image.size.y.is_zero()) {
    return;
  }
  workshop_.standards.place = image.span.or_else(workshop_.standards.place);
  const std::optional<scene::Placed> scene = scene::Drawing::of(image);
  const Images::Stored stored =
      scene ? quoin::at(
                  image.span,
                  [&] { return store_scene(workshop_, *scene, canvas_.to_stream(), image.size); })
            : workshop_.images.store(image);
  if (tagger_ != nullptr) {
    tagger_->enter_image(image);
  }
  cover([&] { return Rect{at, at + image.size}; });
  begin(Tagger::Drawing::Image, nullptr);
  if (scene || image.image->format() == ImageFormat::Pdf) {
    canvas_.reset_inks();
  }
  canvas_.draw_object(stored.object, Transform::translate(at) * stored.placement(image.size));
  if (tagger_ != nullptr) {
    tagger_->leave_image();
  }
}

void Painter::cover(Callback<Rect()> measure) {
  if (tagger_ != nullptr && tagger_->is_measuring()) {
    tagger_->cover(scene::mapped(measure(), canvas_.to_stream()));
  }
}

void Painter::add_widget(Widget widget, Point at) {
  workshop_.standards.place = widget.span;
  const Rect box{{}, widget.appearance.size()};
  const Transform to_page = canvas_.to_stream() * Transform::translate(at);
  if (!scene::is_drawable(to_page)) {
    return;
  }
  const Rect area = scene::mapped(box, to_page);
  const Object object = workshop_.file.reserve();
  const Object drawing = make_form(workshop_, widget.appearance, box);
  links_->add(object);
  const auto key =
      tagger_ != nullptr ? tagger_->add_widget(object, area, widget.description) : std::nullopt;
  workshop_.form.add({std::move(widget), object, area, to_page, drawing, key});
}

void Painter::add_link(const LinkItem& link, Point at) {
  if (links_ != nullptr) {
    if (const Str* address = std::get_if<Str>(&link.destination)) {
      workshop_.standards.check_text({}, "a link's address", escaped_uri(*address));
      workshop_.standards.check_text({}, "a link's address", *address);
    }
    Path area = Path::rectangle(link.size);
    area.transform(canvas_.to_stream() * Transform::translate(at));
    links_->add_link(link.destination, area.bounds(), tagger_);
  }
}

void Painter::begin(Tagger::Drawing drawing, const Locale* locale) {
  const auto open = [&](std::string& out) { tagger_->open_mark(out, drawing, locale); };
  const Hash identity = tagger_ != nullptr ? tagger_->identify(drawing, locale) : 0;
  canvas_.begin(drawing == Tagger::Drawing::Text, {identity, open});
}

void Painter::with_inks(const Subject& subject, const Paint* fill, const FixedStroke* stroke,
                        Callback<void(bool, bool)> draw) {
  const Ink fill_ink = fill != nullptr ? ink_for(*fill, subject, ShapePart::Fill) : Ink();
  const Ink stroke_ink =
      stroke != nullptr ? ink_for(stroke->paint, subject, ShapePart::Stroke) : Ink();
  canvas_.with_inks(
      fill != nullptr ? &fill_ink : nullptr, stroke != nullptr ? &stroke_ink : nullptr, stroke,
      [&] { begin(subject.drawing, subject.locale); }, draw);
}

Ink Painter::ink_for(const Paint& paint, const Subject& subject, ShapePart part) {
  // An archival file has no profile for CMYK.
  const bool allows_cmyk = !workshop_.standards.is_archival();
  if (const Color* color = std::get_if<Color>(&paint)) {
    if (const Colorant* colorant = color->colorant()) {
      return {.color = Color::luma(color->tint()),
              .separation = separation_space(workshop_.file, *colorant, allows_cmyk)};
    }
    return {allows_cmyk || color->space() != ColorSpace::Cmyk ? *color
                                                              : color->to(ColorSpace::Rgb)};
  }
  const auto [own, bounds] = subject.measure(part);
  PaintArea area{Transform::translate(subject.origin + own.min), without_zeros(own.size()), bounds};
  if (relative_to(paint, subject.drawing == Tagger::Drawing::Text) == RelativeTo::Parent) {
    area.from_box = canvas_.to_stream().inverse().value_or(Transform()) * container_.to_stream *
                    Transform::translate(container_.origin);
    area.box = without_zeros(container_.size);
  }
  if (const Gradient* gradient = std::get_if<Gradient>(&paint)) {
    return gradient_ink(workshop_.file, *gradient, area, canvas_.to_stream(),
                        {allows_cmyk, switches::gradients_in_their_space.is_on(workshop_.engine),
                         switches::clockwise_conic_gradients.is_on(workshop_.engine)});
  }
  const auto& tiling = std::get<Tiling>(paint);
  return {.pattern = tiling_pattern(tiling, canvas_.to_stream() * area.from_box *
                                                Transform::translate(tiling.offset()))};
}

Object Painter::tiling_pattern(const Tiling& tiling, const Transform& matrix) {
  const Hash key = hash_all(tiling, matrix);
  if (const Object* known = workshop_.tilings.find(key)) {
    return *known;
  }
  if (workshop_.standards.accessibility_part == 1 && has_link(tiling.tile())) {
    workshop_.standards.forbid_if_accessible({}, "a link in a tiling, which is an artifact",
                                             "references, citations and footnotes are links too");
  }
  Canvas canvas(workshop_.file, {});
  // Readers round a tile to pixels from its origin on, which therefore is its top left corner.
  canvas.transform(flip);
  Painter(workshop_, canvas).paint(tiling.tile());
  const Size step = without_zeros(tiling.tile().size() + tiling.spacing());
  std::string entries = compose("/PatternType 1/PaintType 1/TilingType 1/BBox[0 0", step.x, step.y,
                                "]/XStep", step.x, "/YStep", step.y, "/Matrix[", matrix, "]");
  std::string stream = std::move(canvas).finish(entries);
  const Object pattern = workshop_.file.add_text(std::move(entries), std::move(stream));
  return workshop_.tilings[key] = pattern;
}

} // namespace quoin::plugins::pdf
