#pragma once

#include <quoin/frame.h>

namespace quoin::plugins {

/// A node of the HTML document, or a mark between its nodes.
struct WebNode {
  enum class Form : std::uint8_t { Text, Element, Picture, Mark };

  /// Stands in text for a space that browsers would collapse. No UTF-8 has this byte.
  static constexpr char kept_space = '\xFF';

  Form form = Form::Element;
  /// The characters, or the element's tag.
  std::string text;
  /// An empty value is left out.
  std::vector<std::pair<std::string, std::string>> attributes;
  std::vector<WebNode> children;
  Span span;
  /// Where in the document an `a` leads.
  std::optional<Location> target;
  /// For a footnote's entry: the footnote, at whose place queries find what it holds.
  std::optional<Location> owner;
  /// Whether the document made it with `html.elem`.
  bool is_written = false;
  /// A picture's frame, or the one item of a mark: its `Tag`.
  Frame frame;

  static WebNode of_text(std::string characters) { return {Form::Text, std::move(characters)}; }
  static WebNode of_tag(const Tag& tag) {
    WebNode node{Form::Mark};
    node.frame.push({}, tag);
    return node;
  }

  bool is(std::string_view tag) const { return form == Form::Element && text == tag; }
  const Tag& tag() const { return *frame.items().front().tag(); }

  /// Null if it is not set.
  const std::string* attribute(std::string_view name) const {
    const auto found =
        std::ranges::find(attributes, name, &decltype(attributes)::value_type::first);
    return found != attributes.end() ? &found->second : nullptr;
  }
};

using WebNodes = std::vector<WebNode>;

} // namespace quoin::plugins
