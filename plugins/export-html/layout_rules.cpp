// The default show rules in HTML for containers and spacing. What CSS can say stays text that
// reflows. The rest, and any element without a rule, is drawn as a picture.

#include "css.h"
#include "elements.h"

#include <quoin/elements/shared_fields.h>
#include <quoin/engine.h>
#include <quoin/limits.h>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

/// Whether content is placed by coordinates in the container that it is the body of.
bool places_freely(const Content& content, const StyleChain& styles, int depth = 0) {
  if (depth > limits::layout_depth) {
    return false;
  }
  bool places = false;
  content.for_each_leaf([&](const Content& leaf) {
    if (leaf.is(styled::element)) {
      places |= places_freely(leaf.get(styled::child), styles, depth + 1);
    } else if (leaf.is(align::element) || leaf.is(pad::element)) {
      places |= places_freely(leaf.get(align::body), styles, depth + 1);
    } else {
      places |= leaf.is(place::element) && !leaf.get(place::floating, styles);
    }
  });
  return places;
}

SideStrokes strokes_of(const Content& element, const StyleChain& styles) {
  if (!element.is(known::rect)) {
    return element.get(block::stroke, styles);
  }
  const auto strokes = element.get(known::rect_strokes, styles);
  return strokes                            ? *strokes
         : element.get(block::fill, styles) ? SideStrokes()
                                            : SideStrokes::all(std::optional(Stroke()));
}

/// For `block`, `box` and `rect`.
Content show_container(Engine& engine, const Content& element, const StyleChain& styles) {
  const bool is_inline = element.is(box::element);
  const std::optional<Content> body = element.get(block::body, styles);
  const std::optional<Paint> fill = element.get(block::fill, styles);
  if (element.has(block::layouter) || (fill && std::holds_alternative<Tiling>(*fill)) ||
      (body ? places_freely(*body, styles) : element.is(known::rect))) {
    return web_piece::of(web_piece::Form::Picture, element, is_inline);
  }
  const auto size = [&](const char* side) {
    return cast<Sizing>(element.get_stored(Id(side), styles).reveal());
  };
  InlineStyle style;
  style.add("display", is_inline ? "inline-block" : "");
  // Text needs more room in a browser's fonts and at its sizes, so the height is only a least one.
  style.add_size("width", size("width")).add_size(body ? "min-height" : "height", size("height"));
  if (size("width")) {
    const FixedAlign side =
        is_inline ? FixedAlign::Start : fix(styles.get(align::alignment).x, Dir::Ltr);
    style.add("max-width", "100%").add("box-sizing", "border-box");
    style.add("margin-inline", side == FixedAlign::Center ? "auto"
                               : side == FixedAlign::End  ? "auto 0"
                                                          : "");
  }
  style.add_background(fill)
      .add_borders(strokes_of(element, styles), styles)
      .add_padding(element.get(block::inset, styles))
      .add_radii(element.get(block::radius, styles));
  if (body && style.text() == (is_inline ? "display: inline-block" : "") &&
      switches::mixed_web_flows.is_on(engine)) {
    return web_piece::of(web_piece::Form::Contained, *body, is_inline);
  }
  return html::of(is_inline ? "span" : "div", style.attributes(), body);
}

/// Margins stand for weak spacing, and a fraction has no page to take its share of.
Content show_gap(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  const Spacing amount = element.get(v::amount);
  const Rel* length = std::get_if<Rel>(&amount);
  if (length == nullptr || element.get(v::weak, styles)) {
    return {};
  }
  return html::of("div", InlineStyle()
                             .add("margin-top", css_length(length->fixed))
                             .add("display", "flow-root")
                             .attributes());
}

Content aligned(const Content& body, Alignment alignment) {
  return alignment.has_x()
             ? html::of("div", InlineStyle().add("text-align", css_side(alignment.x)).attributes(),
                        body)
                   .styled(align::alignment, alignment)
             : html::of("div", {}, body);
}

Content show_aligned(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  return aligned(element.get(align::body), element.get(align::alignment, styles));
}

/// Without pages, placed content stays where it was written.
Content show_placed(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  return aligned(element.get(place::body),
                 element.get(place::alignment, styles).value_or(Alignment()));
}

Content show_padded(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  const PartialSides<Rel> sides{element.get(pad::left, styles), element.get(pad::top, styles),
                                element.get(pad::right, styles), element.get(pad::bottom, styles)};
  return html::of("div", InlineStyle().add_padding(sides).attributes(), element.get(pad::body));
}

Content show_stacked(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  const Dir dir = element.get(stack::dir, styles);
  InlineStyle style;
  style.add("display", "flex")
      .add("flex-direction", concat(dir == Dir::Ltr || dir == Dir::Rtl ? "row" : "column",
                                    is_positive(dir) ? "" : "-reverse"));
  if (const std::optional<Spacing> spacing = element.get(stack::spacing, styles)) {
    std::holds_alternative<Fr>(*spacing) ? style.add("justify-content", "space-between")
                                         : style.add_size("gap", *spacing);
  }
  Content items;
  for (const Value& child : element.get(stack::children)) {
    if (child.is(Kind::Fraction)) {
      items += html::of(
          "div",
          InlineStyle().add("flex-grow", css_number(child.as_fraction().raw(), 3)).attributes());
    } else if (Cast<Rel>::accepts(child)) {
      items += html::of(
          "div", InlineStyle().add_size("flex-basis", Spacing(cast<Rel>(child))).attributes());
    } else {
      items += html::of("div", {}, cast<Content>(child));
    }
  }
  return html::of("div", style.attributes(), items);
}

Content show_in_columns(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  // A narrow window gets fewer of them.
  const auto count = element.get(known::column_count, styles);
  return html::of("div", InlineStyle().add("columns", concat("12em ", count.number)).attributes(),
                  element.get(pad::body));
}

Content show_page_break(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  const char* kind = element.is(pagebreak::element) ? "page" : "column";
  return element.get(pagebreak::weak, styles)
             ? Content(parbreak::element)
             : html::of("div", InlineStyle().add("break-after", kind).attributes());
}

Content show_hidden(Engine& /*engine*/, const Content& element, const StyleChain& /*styles*/) {
  return element.get(hide::body).styled(hide::hidden, true);
}

Content show_measured(Engine& engine, const Content& element, const StyleChain& styles) {
  const Value room = Dict::of({{"width", nominal_room.x}, {"height", nominal_room.y}});
  const Value result =
      element.get(known::layout_function).call(engine, Context(element.location(), styles), {room});
  return block::of(Content::display(result, engine.library()));
}

} // namespace

void declare_layout_rules(Registry& registry) {
  for (const Name& container : {block::element, box::element, known::rect}) {
    registry.show(targets::html, container, show_container);
  }
  registry.show(targets::html, v::element, show_gap);
  registry.show(targets::html, align::element, show_aligned);
  registry.show(targets::html, place::element, show_placed);
  registry.show(targets::html, pad::element, show_padded);
  registry.show(targets::html, stack::element, show_stacked);
  registry.show(targets::html, known::columns, show_in_columns);
  registry.show(targets::html, pagebreak::element, show_page_break);
  registry.show(targets::html, known::colbreak, show_page_break);
  registry.show(targets::html, known::flush,
                [](Engine&, const Content&, const StyleChain&) { return Content(); });
  registry.show(targets::html, hide::element, show_hidden);
  registry.show(targets::html, known::layout, show_measured);
}

} // namespace quoin::plugins
