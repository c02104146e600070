#include "layout/equation.h"

#include "layout/formula.h"

#include <quoin/elements/landmarks.h>

namespace quoin::plugins {
namespace {

/// The share of the leading that an inline formula may reach into before it spreads the lines.
constexpr double usable_leading = 0.7;
/// The least space between an equation and its number.
constexpr Em number_gap{0.5};

void fit_into_line(Frame& frame, const Formula& formula) {
  const StyleChain& styles = formula.styles();
  const Abs allowance = usable_leading * styles.resolve(styles.get(par::leading));
  const Axes<Abs> edges = styles.library().service<TextServices>().edges(
      styles, formula.font().font(), styles.font_size(), frame);
  const Abs ascent = edges.x.max(frame.ascent() - allowance);
  const Abs descent = edges.y.max(frame.descent() - allowance);
  frame.translate({Abs(), ascent - frame.baseline()});
  frame.set_size({frame.width(), ascent + descent});
}

/// One stack for each region. A row that fits nowhere overflows.
std::vector<RowStack> spread_over_regions(RowStack whole, Regions regions) {
  std::vector<RowStack> parts(1);
  Abs top;
  for (RowStack::Row& row : whole.rows) {
    while (!regions.size.y.fits(row.position.y - top + row.frame.height()) &&
           (regions.may_progress() || (regions.may_break() && !parts.back().rows.empty()))) {
      parts.emplace_back();
      regions.next();
      top = row.position.y;
    }
    row.position.y -= top;
    parts.back().size.y.raise_to(row.position.y + row.frame.height());
    parts.back().rows.push_back(std::move(row));
  }
  for (RowStack& part : parts) {
    part.size.x = whole.size.x;
  }
  return parts;
}

/// Gives `frame` the baseline of the first of some rows that start at `top` in it.
void take_baseline(Frame& frame, const RowStack& stack, Abs top) {
  if (!stack.rows.empty()) {
    frame.set_baseline(top + stack.rows.front().position.y + stack.rows.front().frame.baseline());
  }
}

Frame without_number(RowStack stack) {
  Frame frame = Frame::soft(stack.size);
  take_baseline(frame, stack, {});
  frame.push_frame({}, std::move(stack).into_frame());
  return frame;
}

struct EquationNumber {
  Frame frame;
  Axes<FixedAlign> place;
  FixedAlign equation_align;
  /// Its width with the gap.
  Abs room;
  const StyleChain& styles;

  /// Whether it comes near a row when it stands `at` that point of the stack.
  bool touches(const RowStack& stack, Point at) const {
    return std::ranges::any_of(stack.rows, [&](const RowStack::Row& row) {
      // A row of an aligned equation starts with the blank of its first column.
      Abs start = row.frame.width();
      for (const Item& item : row.frame.items()) {
        start.lower_to(item.position.x);
      }
      return at.y < row.position.y + row.frame.height() && row.position.y < at.y + frame.height() &&
             at.x < row.position.x + row.frame.width() &&
             row.position.x + start < at.x + frame.width();
    });
  }

  Frame below(RowStack stack, Abs available) const {
    const Abs top = stack.size.y + styles.resolve(styles.get(par::leading));
    const Abs x = position(equation_align, available - stack.size.x);
    Frame result = Frame::soft({available, top + frame.height()});
    take_baseline(result, stack, {});
    result.push_frame({x, {}}, std::move(stack).into_frame());
    result.push_frame({position(place.x, available - frame.width()), top}, frame);
    return result;
  }

  /// The equation across the `available` width, with this number beside it.
  Frame beside(RowStack stack, Abs available) const {
    // Where the number's top is, from the equation's.
    Abs top = -frame.baseline();
    if (stack.rows.size() > 1 && place.y == FixedAlign::Center) {
      top = (stack.size.y - frame.height()) / 2;
    } else if (!stack.rows.empty()) {
      const RowStack::Row& row =
          place.y == FixedAlign::End ? stack.rows.back() : stack.rows.front();
      top += row.position.y + row.frame.baseline();
    }
    const bool is_single = stack.rows.size() < 2;
    const Abs above = is_single || place.y != FixedAlign::End ? (-top).max(Abs()) : Abs();
    const Abs under = is_single || place.y != FixedAlign::Start
                          ? (top + frame.height() - stack.size.y).max(Abs())
                          : Abs();
    const Size size{available.is_finite() ? available : stack.size.x + 2 * room,
                    above + stack.size.y + under};
    Abs x = position(equation_align, size.x - stack.size.x);
    if (equation_align == place.x) {
      x += place.x == FixedAlign::Start ? room : -room;
    }
    const Abs own_x = position(place.x, size.x - frame.width());
    if (touches(stack, {own_x - x, top}) && mends::equation_numbers.is_on(styles)) {
      return below(std::move(stack), size.x);
    }
    Frame result = Frame::soft(size);
    take_baseline(result, stack, above);
    result.push_frame({x, above}, std::move(stack).into_frame());
    result.push_frame({own_x, above + top}, frame);
    return result;
  }
};

std::optional<EquationNumber> layout_number(Formula& formula, const Content& element) {
  const StyleChain& styles = formula.styles();
  const std::optional<Numbering> numbering = element.get(math_fields::numbering, styles);
  const std::optional<Location> location = numbering ? element.location() : std::nullopt;
  if (!location) {
    return std::nullopt;
  }
  const Content number = Counter::of(equation::element)
                             .display_at(formula.engine, *location, styles, *numbering)
                             .spanned(element.span());
  Frame frame = layout_frame(formula.engine, number, formula.locators.next(Span()), styles,
                             {formula.region, {false, false}});
  landmark::mark(frame, landmark::Role::EquationNumber);
  const Abs room = frame.width() + number_gap.at(styles.font_size());
  const Alignment place =
      element.get(math_fields::number_align, styles).fold({HAlign::End, VAlign::Horizon});
  return EquationNumber{std::move(frame), styles.resolve(place),
                        styles.resolve(styles.get(align::alignment)).x, room, styles};
}

} // namespace

std::vector<InlinePiece> layout_inline_equation(Engine& engine, const Content& element,
                                                Locator locator, const StyleChain& styles,
                                                Size region) {
  Formula formula(engine, locator, styles, region, element.span());
  Atoms atoms = formula.spaced(element.get(equation::body), formula.styles());
  std::vector<InlinePiece> pieces;
  if (!atoms.empty() && !has_linebreak(std::span(atoms).first(atoms.size() - 1))) {
    pieces = cut_for_paragraph(atoms, region.x, formula.styles());
  } else {
    pieces.emplace_back(merge_atoms(std::move(atoms), formula.styles()).into_frame());
  }
  for (InlinePiece& piece : pieces) {
    if (Frame* frame = std::get_if<Frame>(&piece)) {
      fit_into_line(*frame, formula);
    }
  }
  return pieces;
}

Fragment layout_block_equation(Engine& engine, const Content& element, Locator locator,
                               const StyleChain& styles, const Regions& regions) {
  Formula formula(engine, locator, styles, regions.base(), element.span());
  Atoms atoms = formula.spaced(element.get(equation::body), formula.styles());
  const Regions usable =
      styles.get(block::breakable) ? regions : Regions(Region{regions.size, regions.expand});
  std::vector<RowStack> parts = spread_over_regions(RowStack(atoms, formula.styles()), usable);
  const std::optional<EquationNumber> number = layout_number(formula, element);
  Fragment frames;
  for (RowStack& part : parts) {
    const bool is_numbered = number && (!part.rows.empty() || parts.size() == 1);
    frames.push_back(is_numbered ? number->beside(std::move(part), regions.size.x)
                                 : without_number(std::move(part)));
  }
  return frames;
}

} // namespace quoin::plugins
