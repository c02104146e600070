#include "elements.h"

#include "tags.h"
#include <quoin/support/names.h>
#include <quoin/support/roles.h>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

constexpr Name frame_element{"html.frame"};
constexpr Field<Content> frame_body{frame_element, "body"};

void parse_attributes(Call& call, FieldWriter& writer) {
  if (const auto given = call.args.named<Spanned<Dict>>("attrs")) {
    Dict attributes;
    for (const Dict::Entry& entry : given->value) {
      at(given->span, [&] {
        check_attribute_name(entry.key);
        attributes.insert(entry.key, cast<Str>(entry.value));
      });
    }
    writer.set(html::attributes, attributes);
  }
}

Content construct_element(Call& call, const Element& element) {
  const auto tag = Args(call.args).expect<Spanned<Str>>("tag");
  at(tag.span, [&] { check_tag_name(tag.value); });
  return element.parse_content(call).with(is_written, true);
}

Dict fold_attributes(const Dict& inner, const Dict& outer) {
  Dict both = outer;
  both.merge(inner);
  return both;
}

Content show_element(Engine& engine, const Content& element, const StyleChain& /*styles*/) {
  const Str tag = element.get(html::tag);
  if (!element.has(is_written) || !switches::mixed_web_flows.is_on(engine)) {
    return web_piece::of(web_piece::Form::Element, element, is_phrasing_tag(tag));
  }
  const Content piece =
      web_piece::of(web_piece::Form::Element, element,
                    joins_paragraphs(tag) ? web_piece::in_line : web_piece::neutral);
  const Content hole = h::of(Rel(), true);
  return tag == "br" ? Content::sequence(std::array{hole, piece, hole}) : piece;
}

Content show_without_html(Engine& engine, const Content& element, const StyleChain& styles) {
  engine.warn(element.span(), "an HTML element is only its content in this format",
              {"`context target()` tells whether the document is becoming HTML"});
  const std::optional<Content> body = element.get(html::body, styles);
  return body && !is_raw_tag(element.get(html::tag)) ? *body : Content();
}

Str current_target(Call& call) {
  const Id target = call.context.styles().get(targets::current);
  for (const Name& known : {targets::paged, targets::html, targets::bundle}) {
    if (target == known) {
      return known.text;
    }
  }
  return "text";
}

} // namespace

void declare_html_elements(Registry& registry) {
  Binding& target = registry.define(
      "target",
      Func(Native("target()",
                  "What the document is becoming here: `\"paged\"`, `\"html\"`, `\"text\"`, or "
                  "outside a bundle's documents `\"bundle\"`.",
                  current_target)));
  // Typst 0.15 always lists it, which breaks the templates that call it wherever it is listed.
  target.feature = "html";
  registry.define("html", Module("html")).feature = "html";
  registry
      .module("html",
              "The elements of HTML: `html.elem`, and a function for each tag, such as `html.div`.")
      .supply(typed_functions());

  registry.element(html::element, "An element of HTML.")
      .required(html::tag, "Its tag.")
      .settable(html::attributes, Dict(), "Its attributes, as strings.")
      .folding<fold_attributes>(html::attributes)
      .positional(html::body, std::nullopt, "Its content.")
      .parse(parse_attributes)
      .construct(construct_element)
      .show(targets::any, show_without_html)
      .show(targets::html, show_element);
  registry.element(frame_element, "Lays its content out as on a page, and embeds that as SVG.")
      .required(frame_body, "The content.")
      .show(targets::any,
            [](Engine&, const Content& frame, const StyleChain&) { return frame.get(frame_body); })
      .show(targets::html, [](Engine&, const Content& frame, const StyleChain&) {
        return web_piece::of(web_piece::Form::Frame, frame, false);
      });

  registry.unnamed_element(web_piece::in_line).grouped_by(paragraph_grouping);
  registry.unnamed_element(web_piece::apart);
  registry.unnamed_element(web_piece::neutral).neutral();
  registry.show(targets::html, restyled::element,
                [](Engine&, const Content& kept, const StyleChain&) {
                  return web_piece::of(web_piece::Form::Restyled, kept, false);
                });
}

} // namespace quoin::plugins
