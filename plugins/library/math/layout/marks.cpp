// What is drawn over, under or across a part of a formula.
#include "layout/formula.h"

namespace quoin::plugins {
namespace {

/// How much narrower than its base an accent may be.
constexpr Em accent_shortfall{0.5};
/// The space on both sides of a brace or bracket that spans something.
constexpr Em spreader_gap{0.25};

Angle cancel_angle(const Job& job, Size size) {
  const Angle diagonal = Angle::rad(std::atan(size.x / size.y));
  const auto given = job.get(math_fields::cancel_angle);
  if (const Func* function = given ? std::get_if<Func>(&*given) : nullptr) {
    return cast<Angle>(
        function->call(job.formula.engine, Context(std::nullopt, job.styles), {diagonal}));
  }
  return given ? std::get<Angle>(*given) : diagonal;
}

struct Accent {
  char32_t character;
  bool is_above;
  RelAbs size{Ratio(1)};
  Em shortfall;
  /// Whether it takes room where it is wider than its base.
  bool widens = false;
};

Atom accented(const Job& job, const Atom& base, const Accent& wanted) {
  const bool is_above = wanted.is_above;
  const Constants constants = job.formula.constants(base, job.styles);
  const bool is_flat =
      is_above && base.ascent > constants[HB_OT_MATH_CONSTANT_FLATTENED_ACCENT_BASE_HEIGHT];
  Atom accent = job.formula.symbol(wanted.character, job.span(),
                                   is_flat ? with_feature(job.styles, "flac") : job.styles);
  accent.stretch(Axis::X, wanted.size.relative_to(base.width), wanted.shortfall.at(constants.size));

  // An upper accent is drawn for a base of the font's accent height, and rises with a taller one.
  const Abs above =
      is_above ? accent.ascent - base.ascent.min(constants[HB_OT_MATH_CONSTANT_ACCENT_BASE_HEIGHT])
               : Abs();
  const Abs below = is_above ? Abs() : accent.descent();
  const Abs offset = (is_above ? base.top_anchor : base.bottom_anchor) - accent.top_anchor;
  const Abs base_x = wanted.widens ? (-offset).max({}) : Abs();
  const Abs width = base_x + (wanted.widens ? base.width.max(offset + accent.width) : base.width);
  const Point accent_position{base_x + offset, is_above ? Abs() : base.height - accent.ascent};
  Frame frame = Frame::soft({width, above + base.height + below});
  frame.set_baseline(above + base.ascent);
  Atom(base).draw(frame, {base_x, above});
  frame.insert_frame(switches::accents_in_front.is_on(job.styles) ? frame.items().size() : 0,
                     accent_position, std::move(accent).into_frame());

  Atom result = Atom::of(std::move(frame), job.style);
  result.stand_in_for(base);
  result.top_anchor = base_x + base.top_anchor;
  result.bottom_anchor = base_x + base.bottom_anchor;
  result.is_text_like = base.is_text_like && !wanted.widens;
  result.accent_height = base.accent_height + above;
  result.accent_depth = base.accent_depth + below;
  return result;
}

void add_spreader_as_accent(const Job& job, const Spreader& spreader) {
  const Atom body = job.formula.atom(job.body(), job.styles);
  Atom spanned = accented(
      job, body, {.character = spreader.character, .is_above = spreader.is_over, .widens = true});
  const std::optional<Content> note = job.get(math_fields::annotation);
  job.push(note ? with_limit(job, std::move(spanned), *note, spreader.is_over) : spanned);
}

/// The defaults of `cancel` before they followed the font size.
constexpr Abs fixed_cancel_excess = Abs::pt(3);
constexpr Abs fixed_cancel_thickness = Abs::pt(0.5);

std::pair<Rel, Stroke> cancel_line(const Job& job) {
  Rel length = job.get(math_fields::cancel_length);
  Stroke stroke = job.get(math_fields::cancel_stroke);
  if (!switches::cancel_scales_with_text.is_on(job.styles)) {
    if (!job.element.has(math_fields::cancel_length) &&
        !job.styles.has(math_fields::cancel, math_fields::cancel_length.name)) {
      length.fixed = fixed_cancel_excess;
    }
    if (!job.get(math_fields::cancel_has_thickness)) {
      stroke.thickness = Length(fixed_cancel_thickness);
    }
  }
  return {length, stroke};
}

} // namespace

void Bar::draw(const Job& job, Frame& frame, Point at) const {
  if (!outline || !switches::stroked_bars.is_on(job.styles)) {
    frame.push(at, rule_shape({size.x, Abs()}, {fill, size.y}, job.span()));
    return;
  }
  const StyledRectangle rectangle{
      .size = size,
      .fill = fill,
      .stroke = {is_attached ? std::nullopt : outline, outline, outline, outline}};
  // As in Typst, only a root's bar stays where it is without an outline; the others hang from
  // there.
  const Abs top = is_attached ? at.y - size.y / 2 : at.y;
  for (Shape& shape : rectangle.shapes()) {
    frame.push({at.x, top}, ShapeItem{std::move(shape), job.span()});
  }
}

void layout_accent(const Job& job) {
  const AccentMark mark = job.element.get(math_fields::accent_mark);
  const bool is_above = !mark.is_below();
  StyleChain styles =
      is_above && job.get(math_fields::dotless) ? with_feature(job.styles, "dtls") : job.styles;
  if (is_above || !switches::cramped_as_in_tex.is_on(styles)) {
    styles = styles_for(Role::Cramped, styles);
  }
  job.push(accented(job, job.formula.atom(job.element.get(math_fields::accent_base), styles),
                    {mark.character, is_above, job.styles.resolve(job.get(math_fields::size)),
                     accent_shortfall}));
}

void layout_bar(const Job& job) {
  const bool is_over = job.element.is(math_fields::overline);
  Atom body =
      job.formula.atom(job.body(), is_over ? styles_for(Role::Cramped, job.styles) : job.styles);
  const Constants constants = job.formula.constants(body, job.styles);
  const Abs gap = constants[is_over ? HB_OT_MATH_CONSTANT_OVERBAR_VERTICAL_GAP
                                    : HB_OT_MATH_CONSTANT_UNDERBAR_VERTICAL_GAP];
  const Abs thickness = constants[is_over ? HB_OT_MATH_CONSTANT_OVERBAR_RULE_THICKNESS
                                          : HB_OT_MATH_CONSTANT_UNDERBAR_RULE_THICKNESS];
  const Abs margin = constants[is_over ? HB_OT_MATH_CONSTANT_OVERBAR_EXTRA_ASCENDER
                                       : HB_OT_MATH_CONSTANT_UNDERBAR_EXTRA_DESCENDER];
  const Abs extra = gap + thickness + margin;
  const Abs body_top = is_over ? extra : Abs();

  Frame frame = Frame::soft({body.width, body.height + extra});
  frame.set_baseline(body_top + body.ascent);
  Atom(body).draw(frame, {Abs(), body_top});
  const Abs width = is_over ? body.width : body.width - body.italics_correction;
  Bar{{width, thickness}, job.style.fill, job.style.stroke}.draw(
      job, frame, {Abs(), (is_over ? margin : body.height + gap) + thickness / 2});
  job.push(std::move(frame)).stand_in_for(body);
}

void layout_spreader(const Job& job, const Spreader& spreader) {
  if (switches::braces_as_accents.is_on(job.styles)) {
    add_spreader_as_accent(job, spreader);
    return;
  }
  Atoms body_atoms = job.formula.spaced(job.body(), job.styles);
  const MathClass kind = body_atoms.size() == 1 ? body_atoms.front().kind : MathClass::Normal;
  Atom body = merge_atoms(std::move(body_atoms), job.styles);
  Atom mark = job.formula.symbol(spreader.character, job.span(), job.styles);
  mark.stretch(Axis::X, body.width);

  Atoms note;
  std::vector<std::span<Atom>> rows;
  if (const std::optional<Content> annotation = job.get(math_fields::annotation)) {
    note = job.formula.spaced(
        *annotation,
        styles_for(spreader.is_over ? Role::Superscript : Role::Subscript, job.styles));
    rows = split_rows(note);
  }
  for (Atom* atom : {&mark, &body}) {
    rows.insert(spreader.is_over ? rows.end() : rows.begin(), std::span(atom, 1));
  }
  RowStack stack(rows, FixedAlign::Center, spreader_gap.at(job.style.size), job.styles);
  const RowStack::Row& body_row = spreader.is_over ? stack.rows.back() : stack.rows.front();
  const Abs baseline = body_row.position.y + body_row.frame.baseline();
  Frame frame = std::move(stack).into_frame();
  frame.set_baseline(baseline);
  job.push(std::move(frame)).kind = kind;
}

void layout_cancel(const Job& job) {
  const Atom body = job.formula.atom(job.body(), job.styles);
  Frame frame = Atom(body).into_frame();
  const auto [relative_length, look] = cancel_line(job);
  const Abs length = job.styles.resolve(relative_length).relative_to(hypot(frame.size()));
  const FixedStroke stroke = look.fixed(job.styles, {job.style.fill});
  const Angle angle = cancel_angle(job, frame.size());
  const auto draw = [&](Angle turn) {
    Frame line = Frame::soft(frame.size());
    line.push({Abs(), length / 2}, rule_shape({Abs(), -length}, stroke, job.span()));
    line.transform(Transform::rotate(turn));
    frame.push_frame(frame.size() / 2, std::move(line));
  };
  const bool is_cross = job.get(math_fields::cancel_cross);
  const bool is_inverted = job.get(math_fields::cancel_inverted);
  if (is_cross || !is_inverted) {
    draw(angle);
  }
  if (is_cross || is_inverted) {
    draw(-angle);
  }
  Atom& result = job.push(std::move(frame));
  result.stand_in_for(body);
  result.top_anchor = body.top_anchor;
  result.bottom_anchor = body.bottom_anchor;
}

} // namespace quoin::plugins
