// The small elements that space, align, pad, place, repeat and hide content.

#include "elements.h"
#include "flow/flow.h"

#include <quoin/elements/landmarks.h>
#include <quoin/helpers/padding.h>
#include <quoin/limits.h>
#include <quoin/realize.h>

namespace quoin::plugins {
namespace {

constexpr Field<bool> repeat_justify{repeat::element, "justify"};

void declare_spacing(Registry& registry) {
  registry.element(h::element, "Horizontal space.")
      .required(h::amount, "A length, or a fraction of what is left of the line.")
      .settable(h::weak, false,
                "Whether it vanishes at a line's ends and beside larger weak space.")
      .grouped_by(paragraph_grouping);
  registry.element(v::element, "Vertical space.")
      .required(v::amount, "A length, or a fraction of what is left of the page.")
      .settable(v::weak, false,
                "Whether it vanishes at a page's ends and beside larger weak space.");
}

void parse_padding(Call& call, FieldWriter& fields) {
  const auto or_else = [&](const char* name, const Given<Rel>& fallback) {
    const Given<Rel> own = call.args.named<Rel>(name);
    return own ? own : fallback;
  };
  const Given<Rel> rest = or_else("rest", call.args.find<Rel>());
  const Given<Rel> x = or_else("x", rest);
  const Given<Rel> y = or_else("y", rest);
  fields.set_if_given(pad::left, or_else("left", x));
  fields.set_if_given(pad::top, or_else("top", y));
  fields.set_if_given(pad::right, or_else("right", x));
  fields.set_if_given(pad::bottom, or_else("bottom", y));
}

Fragment layout_pad(Engine& engine, const Content& element, Locator locator,
                    const StyleChain& styles, const Regions& regions) {
  const auto resolve = [&](const Field<Rel>& side) {
    return styles.resolve(element.get(side, styles));
  };
  const Padding padding{
      {resolve(pad::left), resolve(pad::top), resolve(pad::right), resolve(pad::bottom)}};
  std::vector<Abs> backlog;
  Fragment parts = layout_content(engine, element.get(pad::body), locator, styles,
                                  padding.shrink(regions, backlog));
  const Sides<Abs> sides = relative_to(padding.sides, regions.base());
  const bool reaches_out = sides.left.min(sides.top).min(sides.right).min(sides.bottom) < Abs();
  for (Frame& part : parts) {
    padding.grow(part);
    if (reaches_out) {
      landmark::mark(part, landmark::Role::Shifted);
    }
  }
  return parts;
}

void declare_pad(Registry& registry) {
  registry.element(pad::element, "Adds space around content.")
      .settable(pad::left, {}, "The space on the left.")
      .settable(pad::top, {}, "The space above.")
      .settable(pad::right, {}, "The space on the right.")
      .settable(pad::bottom, {}, "The space below.")
      .shorthand<Rel>("x", "Sets `left` and `right`.")
      .shorthand<Rel>("y", "Sets `top` and `bottom`.")
      .shorthand<Rel>("rest", "Sets the sides that nothing else does.")
      .required(pad::body, "The content.")
      .parse(parse_padding)
      .show(targets::paged, show_as_block<layout_pad>);
}

Content show_align(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  return element.get(align::body).styled(align::alignment, element.get(align::alignment, styles));
}

void declare_place(Registry& registry) {
  registry.element(place::element, "Puts content over its container, or floats it to an edge.")
      .positional(place::alignment, Alignment{HAlign::Start},
                  "Where in the container it goes; `auto` floats it to the nearer edge.")
      .settable(place::scope, place::Scope::Column, "Whether a float spans one column or all.")
      .settable(place::floating, false, "Whether other content makes room for it.")
      .settable(placement::clearance, Em(1.5), "The space between a float and the flow.")
      .settable(placement::dx, {}, "How far to move it to the right.")
      .settable(placement::dy, {}, "How far to move it down.")
      .required(place::body, "The content.")
      .locatable()
      .structural();
  registry.element(placement::flush, "Holds what follows back until all floats are placed.");
}

Fragment layout_columns(Engine& engine, const Content& element, Locator locator,
                        const StyleChain& styles, const Regions& regions) {
  const ColumnRequest request{element.get(columns::count, styles),
                              styles.resolve(element.get(columns::gutter, styles)),
                              element.get(columns::balanced, styles)};
  return layout_content(engine, element.get(columns::body), locator, styles, regions, request);
}

/// An element has `balanced` only if it was given, so that its fields are otherwise Typst's.
void parse_columns(Call& call, FieldWriter& fields) {
  fields.set_if_given(columns::balanced, call.args.named<bool>("balanced"));
}

void declare_columns(Registry& registry) {
  registry.element(columns::element, "Sets content in columns of equal width.")
      .positional(columns::count, 2, "How many columns there are.")
      .settable(columns::gutter, Ratio(0.04), "The space between two columns.")
      .style_only(columns::balanced, false, "Whether the last columns share what is left evenly.")
      .required(columns::body, "The content.")
      .parse(parse_columns)
      .show(targets::paged, show_as_block<layout_columns>);
  registry.element(colbreak::element, "Ends the column, or the page in its last column.")
      .settable(colbreak::weak, false, "Whether it does nothing in an empty column.");
}

Frame layout_repeat(Engine& engine, const Content& element, Locator locator,
                    const StyleChain& styles, Region region) {
  const Frame piece =
      layout_in_one(engine, element.get(repeat::body), locator, styles, {region.size, {}});
  const Size size{region.size.x, piece.height()};
  if (!is_finite(size)) {
    throw Error(element.span(), "content cannot be repeated over an unlimited width")
        .hint("give the page or the container around it a width");
  }
  Frame row = Frame::soft(size);
  if (piece.has_baseline()) {
    row.set_baseline(piece.baseline());
  }
  const Abs gap = styles.resolve(element.get(repeat::gap, styles));
  Abs step = piece.width() + gap;
  const double count = std::floor((size.x + gap) / step);
  const Abs slack = Abs::from_raw(std::fmod((size.x + gap).raw(), step.raw()));
  Abs x;
  if (count != 1 && element.get(repeat_justify, styles)) {
    step += slack / (count - 1);
  } else {
    x = position(styles.resolve(styles.get(align::alignment)).x, slack);
  }
  for (int copy = 0; piece.width() > Abs() && copy < count && copy < limits::repetitions; ++copy) {
    row.push_frame({x, {}}, piece);
    x += step;
  }
  return row;
}

Content show_hide(Engine& /*engine*/, const Content& element, const StyleChain& /*styles*/) {
  return element.get(hide::body).styled(hide::hidden, true);
}

} // namespace

void declare_arrangement(Registry& registry) {
  declare_spacing(registry);
  declare_pad(registry);
  declare_place(registry);
  declare_columns(registry);
  registry.element(align::element, "Aligns content on one axis or both.")
      .positional(align::alignment, Alignment{HAlign::Start, VAlign::Top}, "The alignment.")
      .folding(align::alignment)
      .required(align::body, "The content.")
      .show(targets::paged, show_align);
  registry.element(repeat::element, "Fills the available width with copies of content.")
      .required(repeat::body, "The content to copy.")
      .settable(repeat::gap, {}, "The least space between two copies.")
      .settable(repeat_justify, true, "Whether the gaps widen to fill the width exactly.")
      .structural()
      .show(targets::paged, show_as_block<layout_repeat>);
  registry.element(hide::element, "Leaves the space for content blank.")
      .required(hide::body, "The content, of which nothing reaches the output.")
      .internal(hide::hidden, false)
      .structural()
      .show(targets::paged, show_hide);
}

} // namespace quoin::plugins
