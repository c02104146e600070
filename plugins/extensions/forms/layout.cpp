// A field is a piece of a line: a border, which is ordinary content, under a widget. Its first line
// of text stands on the line's baseline.

#include "elements.h"

#include <quoin/library/text.h>

namespace quoin::plugins {
namespace {

Ref<const TextLook> look_in(const Frame& frame) {
  for (const Item& item : frame.items()) {
    if (Ref<const TextLook> look = item.text() != nullptr    ? item.text()->shared_look()
                                   : item.group() != nullptr ? look_in(item.group()->frame)
                                                             : nullptr) {
      return look;
    }
  }
  return nullptr;
}

class FieldSetter {
public:
  FieldSetter(Engine& engine, const Content& field, Locator locator, const StyleChain& styles)
      : engine_(engine), field_(field), locators_(locator), styles_(styles),
        widget_(at(field.span(), [&] { return read_widget(field, styles); })) {}

  Frame set(Size region) && {
    if (widget_.kind == Widget::Kind::CheckBox || widget_.kind == Widget::Kind::Radio) {
      draw_mark();
    } else {
      set_text(region);
    }
    const Size size = widget_.appearance.size();
    Shape border{Shape::Rectangle{size}, styles_.get(form::fill)};
    if (widget_.kind == Widget::Kind::Radio) {
      border.geometry = Path::ellipse(size);
    }
    if (const std::optional<Stroke> stroke = styles_.get(form::stroke)) {
      border.stroke = stroke->fixed(styles_);
    }
    Frame frame = Frame::soft(size);
    frame.push({}, ShapeItem{std::move(border), field_.span()});
    frame.push_frame({}, widget::frame_of(std::move(widget_)));
    frame.set_baseline(baseline_);
    return frame;
  }

private:
  template <class T> T get(const Field<T>& setting) const {
    return field_.get(setting.of(field_.element()), styles_);
  }

  Size checked(Size size) const {
    if (!is_finite(size) || size.x <= Abs() || size.y <= Abs()) {
      throw Error(field_.span(),
                  "a field must have a width and a height that are finite and above zero");
    }
    return size;
  }

  void draw_mark() {
    const Abs side = styles_.resolve(get(form_field::size));
    widget_.appearance = Frame::soft(checked({side, side}));
    // Its middle is near that of a capital letter.
    baseline_ = side / 2 + styles_.resolve(Length(Em(0.33)));
    const Paint ink = styles_.get(text::fill);
    if (widget_.kind == Widget::Kind::Radio) {
      widget_.appearance.push({side / 4, side / 4},
                              ShapeItem{{Path::ellipse({side / 2, side / 2}), ink}, field_.span()});
      return;
    }
    Path tick;
    tick.move_to({side * 0.22, side * 0.53});
    tick.line_to({side * 0.42, side * 0.74});
    tick.line_to({side * 0.78, side * 0.26});
    const FixedStroke pen{ink, side / 9, LineCap::Round, LineJoin::Round};
    widget_.appearance.push({},
                            ShapeItem{{.geometry = std::move(tick), .stroke = pen}, field_.span()});
  }

  Frame set_lines(const Str& text, Abs width) {
    constexpr std::array sides{HAlign::Left, HAlign::Center, HAlign::Right};
    const Content content =
        Content::text(text, field_.span())
            .styled(align::alignment,
                    Alignment(sides.at(static_cast<std::size_t>(widget_.alignment))))
            .styled(par::justify, false);
    return layout_frame(engine_, content, locators_.next(field_.span()), styles_,
                        {{width, Abs::infinity()}, {width.is_finite(), false}});
  }

  void set_text(Size region) {
    const Frame sample = set_lines("x", Abs::infinity());
    widget_.look = look_in(sample);
    const Abs inset = styles_.resolve(styles_.get(form::inset));
    const auto more_lines =
        static_cast<double>(widget_.is_multiline ? get(form_field::lines) - 1 : 0);
    const Abs natural = sample.height() + inset * 2 +
                        (sample.height() + styles_.resolve(styles_.get(par::leading))) * more_lines;
    const Spacing width = get(form_field::width);
    const Rel* length = std::get_if<Rel>(&width);
    const Smart<Length> height = get(form_field::height);
    const Size size =
        checked({length != nullptr ? styles_.resolve(*length).relative_to(region.x) : region.x,
                 height ? styles_.resolve(*height) : natural});
    const Abs top = widget_.is_multiline                      ? inset
                    : widget_.kind == Widget::Kind::Signature ? size.y - inset - sample.height()
                                                              : (size.y - sample.height()) / 2;
    baseline_ = top + sample.baseline();
    widget_.appearance = Frame::soft(size);
    if (const Str text = widget_.shown_text(); !text.empty()) {
      const Abs room = (size.x - inset * 2).max({});
      Frame lines = set_lines(text, widget_.is_multiline ? room : Abs::infinity());
      const Abs slack = (room - lines.width()).max({});
      widget_.appearance.push_frame(
          {inset + slack * (static_cast<int>(widget_.alignment) / 2.0), top}, std::move(lines));
      widget_.appearance.clip(Path::rectangle(size));
    }
  }

  Engine& engine_;
  const Content& field_;
  LocatorSequence locators_;
  const StyleChain& styles_;
  Widget widget_;
  Abs baseline_;
};

std::vector<InlinePiece> layout_field(Engine& engine, const Content& field, Locator locator,
                                      const StyleChain& styles, Size region) {
  return {FieldSetter(engine, field, locator, styles).set(region)};
}

} // namespace

Content show_field_on_page(Engine& engine, const Content& field, const StyleChain& styles) {
  Content piece = inline_layout::of(field, layout_field);
  if (engine.library().element(field.element()).field(form_field::width.name) != nullptr) {
    const Spacing width = field.get(form_field::width.of(field.element()), styles);
    // Only a box takes a share of its line.
    if (const Fr* share = std::get_if<Fr>(&width)) {
      return Content(box::element, field.span())
          .with(box::width, Sizing(*share))
          .with(box::body, piece);
    }
  }
  return piece;
}

} // namespace quoin::plugins
