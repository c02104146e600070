// Fractions, binomials and roots, after rules 11 and 15 of appendix G of The TeXbook.
#include "layout/formula.h"

namespace quoin::plugins {
namespace {

/// The space on each side of a stacked fraction.
constexpr Em fraction_padding{0.1};

/// How far the baselines of the two parts of a fraction lie above and below its own.
struct Shifts {
  Abs rise;
  Abs drop;
};

Abs by_size(const Job& job, hb_ot_math_constant_t display, hb_ot_math_constant_t other) {
  return job.formula.constants(job.styles)[job.style.is_display ? display : other];
}

Shifts shifts_around_bar(const Job& job, const Atom& upper, const Atom& lower) {
  const Constants constants = job.formula.constants(job.styles);
  const Abs axis = constants[HB_OT_MATH_CONSTANT_AXIS_HEIGHT];
  const Abs thickness = constants[HB_OT_MATH_CONSTANT_FRACTION_RULE_THICKNESS];
  const Abs upper_gap = by_size(job, HB_OT_MATH_CONSTANT_FRACTION_NUM_DISPLAY_STYLE_GAP_MIN,
                                HB_OT_MATH_CONSTANT_FRACTION_NUMERATOR_GAP_MIN);
  const Abs lower_gap = by_size(job, HB_OT_MATH_CONSTANT_FRACTION_DENOM_DISPLAY_STYLE_GAP_MIN,
                                HB_OT_MATH_CONSTANT_FRACTION_DENOMINATOR_GAP_MIN);
  return {by_size(job, HB_OT_MATH_CONSTANT_FRACTION_NUMERATOR_DISPLAY_STYLE_SHIFT_UP,
                  HB_OT_MATH_CONSTANT_FRACTION_NUMERATOR_SHIFT_UP)
              .max(axis + thickness / 2 + upper_gap + upper.descent()),
          by_size(job, HB_OT_MATH_CONSTANT_FRACTION_DENOMINATOR_DISPLAY_STYLE_SHIFT_DOWN,
                  HB_OT_MATH_CONSTANT_FRACTION_DENOMINATOR_SHIFT_DOWN)
              .max(thickness / 2 - axis + lower_gap + lower.ascent)};
}

/// The two share what their gap lacks.
Shifts shifts_in_stack(const Job& job, const Atom& upper, const Atom& lower) {
  const Abs rise = by_size(job, HB_OT_MATH_CONSTANT_STACK_TOP_DISPLAY_STYLE_SHIFT_UP,
                           HB_OT_MATH_CONSTANT_STACK_TOP_SHIFT_UP);
  const Abs drop = by_size(job, HB_OT_MATH_CONSTANT_STACK_BOTTOM_DISPLAY_STYLE_SHIFT_DOWN,
                           HB_OT_MATH_CONSTANT_STACK_BOTTOM_SHIFT_DOWN);
  const Abs least_gap = by_size(job, HB_OT_MATH_CONSTANT_STACK_DISPLAY_STYLE_GAP_MIN,
                                HB_OT_MATH_CONSTANT_STACK_GAP_MIN);
  const Abs missing = (least_gap - (rise - upper.descent() + drop - lower.ascent)).max({});
  return {rise + missing / 2, drop + missing / 2};
}

/// One thing over another, around the axis.
Frame stack_fraction(const Job& job, const Content& over, const Content& under, bool has_rule) {
  Atom upper = job.formula.atom(over, styles_for(Role::Numerator, job.styles));
  Atom lower = job.formula.atom(under, styles_for(Role::Denominator, job.styles));
  const auto [rise, drop] = !has_rule && switches::binomials_as_stacks.is_on(job.styles)
                                ? shifts_in_stack(job, upper, lower)
                                : shifts_around_bar(job, upper, lower);
  const Abs inner_width = upper.width.max(lower.width);
  const Abs padding = fraction_padding.at(job.style.size);
  const Abs baseline = upper.ascent + rise;

  Frame frame = Frame::soft({inner_width + 2 * padding, baseline + drop + lower.descent()});
  frame.set_baseline(baseline);
  const Point upper_position{(frame.width() - upper.width) / 2, Abs()};
  const Point lower_position{(frame.width() - lower.width) / 2, frame.height() - lower.height};
  std::move(upper).draw(frame, upper_position);
  std::move(lower).draw(frame, lower_position);
  if (has_rule) {
    const Constants constants = job.formula.constants(job.styles);
    const Size size{inner_width, constants[HB_OT_MATH_CONSTANT_FRACTION_RULE_THICKNESS]};
    Bar{size, job.style.fill, job.style.stroke}.draw(
        job, frame, {padding, baseline - constants[HB_OT_MATH_CONSTANT_AXIS_HEIGHT]});
  }
  return frame;
}

Frame skew_fraction(const Job& job) {
  Atom upper =
      job.formula.atom(job.element.get(frac::numerator), styles_for(Role::Numerator, job.styles));
  Atom lower = job.formula.atom(job.element.get(frac::denominator),
                                styles_for(Role::Denominator, job.styles));
  const Constants constants = job.formula.constants(job.styles);
  const Size gap{constants[HB_OT_MATH_CONSTANT_SKEWED_FRACTION_HORIZONTAL_GAP],
                 constants[HB_OT_MATH_CONSTANT_SKEWED_FRACTION_VERTICAL_GAP]};
  const Abs inner_height = upper.height + gap.y + lower.height;
  Atom slash = job.formula.symbol(U'⁄', job.span(), job.styles);
  slash.stretch(Axis::Y, inner_height, delimiter_shortfall.at(job.style.size));

  const Abs height = inner_height.max(slash.height);
  const Abs slash_offset = upper.width + (gap.x - slash.width) / 2;
  const Point upper_position{(-slash_offset).max(Abs()), (height - inner_height) / 2};
  const Point slash_position{upper_position.x + slash_offset, (height - slash.height) / 2};
  const Point lower_position = upper_position + Point{upper.width, upper.height} + gap;
  Frame frame =
      Frame::soft({(lower_position.x + lower.width).max(slash_position.x + slash.width), height});
  frame.set_baseline(height / 2 + constants[HB_OT_MATH_CONSTANT_AXIS_HEIGHT]);
  std::move(upper).draw(frame, upper_position);
  std::move(slash).draw(frame, slash_position);
  std::move(lower).draw(frame, lower_position);
  return frame;
}

/// In a row, the parentheses that the syntax took away are needed again.
void add_fraction_part(const Job& job, const Field<Content>& part,
                       const Field<bool>& was_unwrapped) {
  const Content content = job.element.get(part);
  job.push(job.formula.atom(job.element.given(was_unwrapped).value_or(false)
                                ? delimited('(', content, ')', job.span())
                                : content,
                            job.styles));
}

/// Several rows are centred on the axis.
Frame radicand_frame(const Job& job) {
  const StyleChain styles = styles_for(Role::Cramped, job.styles);
  Atoms atoms = job.formula.spaced(job.element.get(root::radicand), styles);
  const bool has_rows = has_linebreak(atoms);
  Frame frame = merge_atoms(std::move(atoms), styles).into_frame();
  if (has_rows) {
    frame.set_baseline(frame.height() / 2 +
                       job.formula.constants(styles)[HB_OT_MATH_CONSTANT_AXIS_HEIGHT]);
  }
  return frame;
}

} // namespace

void layout_fraction(const Job& job) {
  switch (job.get(math_fields::fraction_style)) {
  case FractionStyle::Vertical:
    job.push(stack_fraction(job, job.element.get(frac::numerator),
                            job.element.get(frac::denominator), true));
    break;
  case FractionStyle::Skewed: job.push(skew_fraction(job)); break;
  case FractionStyle::Horizontal:
    add_fraction_part(job, frac::numerator, frac::numerator_unwrapped);
    job.push(job.formula.symbol('/', job.span(), job.styles)).center_on_axis();
    add_fraction_part(job, frac::denominator, frac::denominator_unwrapped);
    break;
  }
}

void layout_binomial(const Job& job) {
  const Content lower =
      joined_by_commas(cast<std::vector<Content>>(job.element.get(math_fields::lower)), job.span());
  Frame frame = stack_fraction(job, job.element.get(math_fields::upper), lower, false);
  const Abs height = frame.height();
  add_delimiter(job, '(', MathClass::Opening, height);
  job.push(std::move(frame));
  add_delimiter(job, ')', MathClass::Closing, height);
}

void layout_root(const Job& job) {
  Frame radicand = radicand_frame(job);
  Atom sign = job.formula.symbol(U'√', job.span(), job.styles);
  const Constants constants = job.formula.constants(sign, job.styles);
  const Abs thickness = constants[HB_OT_MATH_CONSTANT_RADICAL_RULE_THICKNESS];
  const bool is_glyph = sign.form == Atom::Form::Glyph;
  const Bar bar{{radicand.width(), thickness},
                is_glyph ? sign.character.look->fill : job.style.fill,
                is_glyph ? sign.character.look->stroke : job.style.stroke,
                true};
  Abs gap = constants[job.style.is_display ? HB_OT_MATH_CONSTANT_RADICAL_DISPLAY_STYLE_VERTICAL_GAP
                                           : HB_OT_MATH_CONSTANT_RADICAL_VERTICAL_GAP];
  sign.stretch(Axis::Y, radicand.height() + thickness + gap);
  // What the sign has to spare is shared between above and below.
  gap.raise_to((sign.height - thickness - radicand.height() + gap) / 2);
  const Abs sign_ascent = radicand.ascent() + gap + thickness;
  const Abs descent = sign.height - sign_ascent;
  Abs ascent = sign_ascent + constants[HB_OT_MATH_CONSTANT_RADICAL_EXTRA_ASCENDER];

  Frame frame = Frame::soft({});
  Abs sign_x;
  if (const std::optional<Content> content = job.get(root::index)) {
    Atom index = job.formula.atom(*content, styles_for(Role::RootIndex, job.styles));
    const Abs kern_after = constants[HB_OT_MATH_CONSTANT_RADICAL_KERN_AFTER_DEGREE];
    const Abs index_top =
        constants.font->constant(HB_OT_MATH_CONSTANT_RADICAL_DEGREE_BOTTOM_RAISE_PERCENT)
            .at(ascent - descent) +
        index.height;
    sign_x.raise_to(constants[HB_OT_MATH_CONSTANT_RADICAL_KERN_BEFORE_DEGREE] + index.width +
                    kern_after);
    ascent.raise_to(index_top);
    const Point position{sign_x - kern_after - index.width, ascent - index_top};
    std::move(index).draw(frame, position);
  }
  const Point radicand_position{sign_x + sign.width, ascent - radicand.ascent()};
  frame.set_size({radicand_position.x + radicand.width(), ascent + descent});
  frame.set_baseline(ascent);
  std::move(sign).draw(frame, {sign_x, ascent - sign_ascent});
  bar.draw(job, frame, {radicand_position.x, ascent - sign_ascent + thickness / 2});
  frame.push_frame(radicand_position, std::move(radicand));
  job.push(std::move(frame));
}

} // namespace quoin::plugins
