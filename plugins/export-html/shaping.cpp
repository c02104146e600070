#include "shaping.h"

#include "tags.h"

#include <quoin/library/model.h>

namespace quoin::plugins {
namespace {

bool is_visible(const WebNode& node) { return node.form != WebNode::Form::Mark; }

bool holds(const WebNodes& nodes, Callback<bool(const WebNode&)> is_wanted) {
  return std::ranges::any_of(nodes, [&](const WebNode& node) {
    return is_wanted(node) || holds(node.children, is_wanted);
  });
}

/// Null unless they are one element and marks.
WebNode* only_element(WebNodes& nodes) {
  const auto first = std::ranges::find_if(nodes, is_visible);
  return std::ranges::count_if(nodes, is_visible) == 1 && first->form == WebNode::Form::Element
             ? &*first
             : nullptr;
}

bool declares(const WebNode& node, std::string_view declaration) {
  const std::string* style = node.attribute("style");
  return style != nullptr && style->find(declaration) != std::string::npos;
}

/// Gives whether the element's own `display` can do that.
bool fit_display(WebNode& node, bool is_inline) {
  const std::string& tag = node.text;
  if (node.is("math")) {
    const bool is_block = node.attribute("display") != nullptr;
    set_declaration(node, "display",
                    is_block != is_inline ? ""
                    : is_inline           ? "inline math"
                                          : "block math");
    return true;
  }
  if (has_word("base datalist link meta script slot style template title", tag)) {
    return true;
  }
  if (has_word("caption col colgroup rp rt ruby tbody td tfoot th thead tr", tag) ||
      declares(node, "display: flex") || declares(node, "display: grid")) {
    return false;
  }
  if (is_block_tag(tag)) {
    return !is_inline || node.is_written;
  }
  if (!declares(node, "display: inline-block") || !is_inline) {
    set_declaration(node, "display", is_inline ? "" : "block");
  }
  return true;
}

/// Turns the blocks that only arrange text into spans that look the same.
void make_phrasing(WebNodes& nodes) {
  for (WebNode& node : nodes) {
    if ((node.is("div") || node.is("p")) && !node.is_written) {
      node.text = "span";
      if (!declares(node, "display: ")) {
        set_declaration(node, "display", "block");
      }
    }
    make_phrasing(node.children);
  }
}

bool holds_block(const WebNodes& nodes) {
  return holds(nodes, [](const WebNode& node) {
    return node.form == WebNode::Form::Element && ends_paragraph(node.text);
  });
}

WebNode heading_around(WebNodes nodes, std::size_t rank) {
  constexpr std::size_t deepest = 6;
  make_phrasing(nodes);
  if (rank <= deepest && !holds_block(nodes)) {
    return {.text = concat('h', rank), .children = std::move(nodes)};
  }
  return {.text = "div",
          .attributes = {{"role", "heading"}, {"aria-level", concat(rank)}},
          .children = std::move(nodes)};
}

/// Each block is an item, and so is each line of inline content. They bring their own markers.
WebNode list_around(WebNodes nodes, const char* tag) {
  WebNode list{.text = tag, .attributes = {{"style", "list-style-type: none; padding: 0"}}};
  if (WebNode* only = only_element(nodes); only != nullptr && only->is("p")) {
    only->text = "div";
  }
  bool is_open = false;
  for (WebNode& node : nodes) {
    const bool is_block = node.form == WebNode::Form::Element && is_block_tag(node.text);
    if (node.is("br")) {
      is_open = false;
      continue;
    }
    if (is_visible(node) && (!is_open || is_block)) {
      list.children.push_back({.text = "li"});
      is_open = true;
    }
    (is_open ? list.children.back() : list).children.push_back(std::move(node));
    is_open &= !is_block;
  }
  return list;
}

const char* tags_of(const Content& subject) {
  switch (subject.element().number()) {
  case title::element.number():
  case heading::element.number(): return "h1 h2 h3 h4 h5 h6";
  case figure::element.number(): return "figure";
  case figure_caption::element.number(): return "figcaption";
  case quote::element.number(): return "blockquote";
  default: return "ul ol dl";
  }
}

} // namespace

void set_declaration(WebNode& node, std::string_view property, std::string_view value) {
  std::string text;
  const std::string* style = node.attribute("style");
  for (std::string_view rest = style != nullptr ? std::string_view(*style) : ""; !rest.empty();) {
    const std::string_view declaration = rest.substr(0, rest.find("; "));
    rest.remove_prefix(std::min(rest.size(), declaration.size() + 2));
    if (!declaration.starts_with(concat(property, ':'))) {
      text += concat(text.empty() ? "" : "; ", declaration);
    }
  }
  if (!value.empty()) {
    text += concat(text.empty() ? "" : "; ", property, ": ", value);
  }
  std::erase_if(node.attributes, [](const auto& attribute) { return attribute.first == "style"; });
  if (!text.empty()) {
    node.attributes.emplace_back("style", std::move(text));
  }
}

WebNodes contained(WebNodes nodes, bool is_inline) {
  WebNode* only = only_element(nodes);
  if (only != nullptr && fit_display(*only, is_inline)) {
    return nodes;
  }
  WebNode wrapper{.text = is_inline ? "span" : "div", .children = std::move(nodes)};
  set_declaration(wrapper, "display", is_inline ? "inline-block" : "");
  return {std::move(wrapper)};
}

WebNodes with_role(WebNodes nodes, const Content& subject) {
  const std::string_view tags = tags_of(subject);
  const auto is_seen_to = [&](const WebNode& node) {
    const std::string* role = node.attribute("role");
    return node.is_written || (node.form == WebNode::Form::Element && has_word(tags, node.text)) ||
           (role != nullptr && *role == "heading" && tags.starts_with("h1"));
  };
  if (std::ranges::none_of(nodes, is_visible) || holds(nodes, is_seen_to)) {
    return nodes;
  }
  if (tags.starts_with("h1")) {
    const bool is_title = subject.is(title::element);
    return {heading_around(std::move(nodes),
                           is_title ? 1 : subject.get(heading::level).value_or(1).number + 1)};
  }
  if (tags.starts_with("ul")) {
    return {list_around(std::move(nodes), subject.is(enumeration::element) ? "ol" : "ul")};
  }
  return {{.text = std::string(tags), .children = std::move(nodes)}};
}

void mend_paragraph(WebNode& paragraph) {
  if (!holds_block(paragraph.children)) {
    return;
  }
  make_phrasing(paragraph.children);
  if (holds_block(paragraph.children)) {
    paragraph.text = "div";
    paragraph.attributes.emplace_back("role", "paragraph");
  }
}

} // namespace quoin::plugins
