// `quoin.wrap`. It becomes a block that the flow sets text beside: see flow/wrap.h.

#include "elements.h"

#include <quoin/library/html.h>
#include <quoin/operators.h>
#include <quoin/registry.h>
#include <quoin/support/aside.h>

namespace quoin::plugins {
namespace {

namespace wrap {
constexpr Name element{"quoin.wrap"};
constexpr Field<Alignment> side{element, "side"};
constexpr Field<Length> gap{element, "gap"};
constexpr Field<Smart<Rel>> width{element, "width"};
constexpr Field<Content> body{element, "body"};
} // namespace wrap

void parse_wrap(Call& call, FieldWriter& fields) {
  if (const auto side = call.args.find<Spanned<Alignment>>()) {
    if (side->value.has_y() || side->value.x == HAlign::Center) {
      throw Error(side->span, "text can only go around a picture on the `left`, the `right`, the "
                              "`start` or the `end`");
    }
    fields.set(wrap::side, side->value);
  }
}

Content show_wrap(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  const wrapping::Position position{styles.resolve(element.get(wrap::side, styles)).x,
                                    styles.resolve(element.get(wrap::gap, styles))};
  return block::of(element.get(wrap::body))
      .with(block::width, element.get(wrap::width, styles))
      .with(aside::flag, true)
      .with(wrapping::position, position);
}

Content show_wrap_as_html(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  const auto points = [&](Length length) {
    return concat(round_to(styles.resolve(length).to_pt(), 2), "pt");
  };
  const bool is_left = styles.resolve(element.get(wrap::side, styles)).x == FixedAlign::Start;
  const std::string gap = points(element.get(wrap::gap, styles));
  std::string style = concat("float: ", is_left ? "left" : "right", "; clear: both; margin-",
                             is_left ? "right" : "left", ": ", gap, "; margin-bottom: ", gap);
  if (const Smart<Rel> width = element.get(wrap::width, styles)) {
    style += concat("; width: calc(", round_to(width->ratio.raw() * 100, 2), "% + ",
                    points(width->fixed), ')');
  }
  return html::of("div", Dict::of({{"style", style}}), element.get(wrap::body));
}

} // namespace

void declare_wrap(Registry& registry) {
  registry.module("quoin", "What Quoin adds to Typst's library.");
  registry.element(wrap::element, "Puts content at one side, with the following text around it.")
      .positional(wrap::side, Alignment{HAlign::End}, "The side where it stands.")
      .settable(wrap::gap, Em(1), "The space between it and the text, beside and below.")
      .settable(wrap::width, {}, "Its width; `auto` is that of the content.")
      .required(wrap::body, "The picture, or any other content.")
      .parse(parse_wrap)
      .show(targets::paged, show_wrap)
      .show(targets::html, show_wrap_as_html)
      .show(targets::any, [](Engine&, const Content& element, const StyleChain&) {
        return block::of(element.get(wrap::body));
      });
}

} // namespace quoin::plugins
