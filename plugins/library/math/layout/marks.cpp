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

} // namespace

void layout_accent(const Job& job) {
  const AccentMark mark = job.element.get(math_fields::accent_mark);
  const bool is_above = !mark.is_below();
  const StyleChain base_styles =
      is_above && job.get(math_fields::dotless) ? with_feature(job.styles, "dtls") : job.styles;
  Atom base = job.formula.atom(job.element.get(math_fields::accent_base),
                               styles_for(Role::Cramped, base_styles));
  const Constants constants = job.formula.constants(base, job.styles);
  const bool is_flat =
      is_above && base.ascent > constants[HB_OT_MATH_CONSTANT_FLATTENED_ACCENT_BASE_HEIGHT];
  Atom accent = job.formula.symbol(mark.character, job.span(),
                                   is_flat ? with_feature(job.styles, "flac") : job.styles);
  accent.stretch(Axis::X, job.styles.resolve(job.get(math_fields::size)).relative_to(base.width),
                 accent_shortfall.at(constants.size));

  // An upper accent is drawn for a base of the font's accent height, and rises with a taller one.
  const Abs above =
      is_above ? accent.ascent - base.ascent.min(constants[HB_OT_MATH_CONSTANT_ACCENT_BASE_HEIGHT])
               : Abs();
  const Abs below = is_above ? Abs() : accent.descent();
  const Point accent_position{(is_above ? base.top_anchor : base.bottom_anchor) - accent.top_anchor,
                              is_above ? Abs() : base.height - accent.ascent};
  Frame frame = Frame::soft({base.width, above + base.height + below});
  frame.set_baseline(above + base.ascent);
  std::move(accent).draw(frame, accent_position);
  Atom(base).draw(frame, {Abs(), above});

  Atom& result = job.push(std::move(frame));
  result.stand_in_for(base);
  result.top_anchor = base.top_anchor;
  result.bottom_anchor = base.bottom_anchor;
  result.accent_height = base.accent_height + above;
  result.accent_depth = base.accent_depth + below;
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
  frame.push({Abs(), (is_over ? margin : body.height + gap) + thickness / 2},
             rule_shape({is_over ? body.width : body.width - body.italics_correction, Abs()},
                        job.style.rule(thickness), job.span()));
  job.push(std::move(frame)).stand_in_for(body);
}

void layout_spreader(const Job& job, const Spreader& spreader) {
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
  RowStack stack(rows, FixedAlign::Center, spreader_gap.at(job.style.size));
  const RowStack::Row& body_row = spreader.is_over ? stack.rows.back() : stack.rows.front();
  const Abs baseline = body_row.position.y + body_row.frame.baseline();
  Frame frame = std::move(stack).into_frame();
  frame.set_baseline(baseline);
  job.push(std::move(frame)).kind = kind;
}

void layout_cancel(const Job& job) {
  const Atom body = job.formula.atom(job.body(), job.styles);
  Frame frame = Atom(body).into_frame();
  const Abs length =
      job.styles.resolve(job.get(math_fields::cancel_length)).relative_to(hypot(frame.size()));
  const FixedStroke stroke =
      job.get(math_fields::cancel_stroke).fixed(job.styles, {job.style.fill});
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
