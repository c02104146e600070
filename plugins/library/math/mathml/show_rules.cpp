#include "mathml/show_rules.h"

#include <quoin/library/html.h>
#include <quoin/support/show_rules.h>

namespace quoin::plugins {
namespace {

/// Its styles stand where those of foreign content would, beside no content.
bool is_left_to_rules(const MathNode& node) {
  return node.foreign && node.foreign->content.is_empty();
}

bool holds_ruled_node(const MathNode& node) {
  return is_left_to_rules(node) || std::ranges::any_of(node.children, holds_ruled_node);
}

Content children_as_elements(const MathNode& node, const StyleChain& styles, Span span);

Content as_element(const MathNode& node, const StyleChain& outer, Span span) {
  const StyleChain& styles = node.foreign ? node.foreign->styles : outer;
  Content body = node.foreign && !is_left_to_rules(node) ? node.foreign->content
                 : !node.text.empty()                    ? Content::text(node.text, span)
                                                         : children_as_elements(node, styles, span);
  if (node.tag.empty()) {
    return body;
  }
  Dict attributes;
  for (const auto& [name, value] : node.attributes) {
    attributes.insert(Str(name), Str(value));
  }
  return Content(html::element, span)
      .with(html::tag, Str(node.tag))
      .with(html::attributes, std::move(attributes))
      .with(html::body, std::move(body))
      .styled(styles.suffix(styles.trunk(outer).depth()));
}

Content children_as_elements(const MathNode& node, const StyleChain& styles, Span span) {
  std::vector<Content> children;
  children.reserve(node.children.size());
  for (const MathNode& child : node.children) {
    children.push_back(as_element(child, styles, span));
  }
  return Content::sequence(children);
}

} // namespace

bool has_mathml_rules(const StyleChain& styles) {
  return has_rule_for(html::element, styles) && styles.get(targets::current) == targets::html;
}

void leave_to_rules(MathNode& node, const StyleChain& styles) {
  if (!node.foreign) {
    node.foreign = Realized{Content(), styles};
  }
}

void expose_to_rules(MathNode& math, const StyleChain& styles, Span span) {
  if (holds_ruled_node(math)) {
    math.children = {{.foreign = Realized{children_as_elements(math, styles, span), styles}}};
  }
}

} // namespace quoin::plugins
