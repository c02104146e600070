#include "writer.h"

#include "anchors.h"
#include "spaces.h"
#include "tags.h"

#include <quoin/draft/svg_writer.h>
#include <quoin/helpers/web_text.h>
#include <quoin/support/ascii.h>

namespace quoin::plugins {
namespace {

class HtmlWriter {
public:
  HtmlWriter(Engine& engine, HashMap<std::string> ids, const Crossings& crossings)
      : engine_(engine), ids_(std::move(ids)), crossings_(crossings),
        is_pretty_(cast<bool>(engine.library().setting("exporters.html.pretty"))) {}

  std::string run(const WebNode& root) && {
    text_ = is_pretty_ ? "<!DOCTYPE html>\n" : "<!DOCTYPE html>";
    write_element(root, 0);
    return std::move(text_) + '\n';
  }

private:
  std::optional<std::string> address_of(Location location) const {
    if (const auto outside = crossings_.outgoing.find(location.hash());
        outside != crossings_.outgoing.end()) {
      return outside->second;
    }
    const std::string* id = ids_.find(location.hash());
    return id != nullptr ? std::optional('#' + *id) : std::nullopt;
  }

  std::string attributes_of(const WebNode& node) const {
    std::string text;
    for (const auto& [name, value] : node.attributes) {
      text += concat(' ', name, value.empty() ? "" : concat("=\"", escape_markup(value), '"'));
    }
    if (const std::optional<std::string> address =
            node.target ? address_of(*node.target) : std::nullopt) {
      text += concat(" href=\"", escape_markup(*address), '"');
    }
    return text;
  }

  /// With `keeps_spaces`, the element around it does so.
  void write_text(std::string_view text, bool keeps_spaces) {
    constexpr std::array<char, 2> blanks{WebNode::kept_space, '\t'};
    const std::string_view kept(blanks.data(), keeps_spaces ? 0 : blanks.size());
    while (!text.empty()) {
      const std::string_view plain = text.substr(0, text.find_first_of(kept));
      text_ += escape_markup(plain);
      text.remove_prefix(plain.size());
      std::string spaces(text.substr(0, text.find_first_not_of(kept)));
      text.remove_prefix(spaces.size());
      std::ranges::replace(spaces, WebNode::kept_space, ' ');
      text_ += spaces.empty()
                   ? ""
                   : concat(R"(<span style="white-space: pre-wrap">)", spaces, "</span>");
    }
  }

  void write_raw_text(const WebNode& element) {
    std::string code;
    for (const WebNode& child : element.children) {
      code += child.text;
    }
    if (ascii_lowercase(code).find("</" + element.text) != std::string::npos) {
      throw Error(element.span,
                  concat("the text of this element must not contain `</", element.text, '`'))
          .hint("HTML has no way of escaping it here");
    }
    text_ += code;
  }

  void write_picture(const WebNode& picture) {
    const auto inward_address = [&](const Destination& destination) {
      const Location* location = std::get_if<Location>(&destination);
      return location != nullptr ? address_of(*location) : std::nullopt;
    };
    const std::string svg = engine_.library().service<SvgWriter>().write(
        engine_, picture.frame,
        {std::nullopt, concat("svg", ++pictures_, '-'), attributes_of(picture).substr(1),
         inward_address});
    text_ += std::string_view(svg).substr(0, svg.rfind('>') + 1);
  }

  void write_element(const WebNode& element, std::size_t depth) {
    engine_.check_budget();
    text_ += concat('<', element.text, attributes_of(element), '>');
    if (is_void_tag(element.text)) {
      return;
    }
    const bool was_preformatted =
        std::exchange(is_preformatted_, is_preformatted_ || is_preformatted_tag(element.text));
    is_raw_tag(element.text) ? write_raw_text(element) : write_children(element, depth);
    is_preformatted_ = was_preformatted;
    text_ += concat("</", element.text, '>');
  }

  void write_children(const WebNode& parent, std::size_t depth) {
    // Lines are broken only between blocks, where that adds no space.
    const auto is_apart = [](const WebNode& node) {
      return node.form == WebNode::Form::Element && is_block_tag(node.text);
    };
    const bool may_break = is_pretty_ && !is_preformatted_ && is_block_tag(parent.text);
    const auto break_line = [&](std::size_t level) { text_ += '\n' + std::string(2 * level, ' '); };
    const std::size_t start = text_.size();
    bool follows_block = false;
    std::string pending;
    for (const WebNode& child : parent.children) {
      if (child.form == WebNode::Form::Text || child.form == WebNode::Form::Mark) {
        pending += child.text;
        continue;
      }
      write_text(std::exchange(pending, {}), is_preformatted_);
      follows_block = may_break && is_apart(child);
      if (follows_block) {
        break_line(depth + 1);
      }
      child.form == WebNode::Form::Picture ? write_picture(child) : write_element(child, depth + 1);
    }
    write_text(pending, is_preformatted_);
    if (follows_block && pending.empty()) {
      break_line(depth);
    }
    // Browsers drop a line feed right after these start tags.
    if ((parent.is("pre") || parent.is("textarea")) && text_.size() > start &&
        text_[start] == '\n') {
      text_.insert(start, 1, '\n');
    }
  }

  Engine& engine_;
  HashMap<std::string> ids_;
  const Crossings& crossings_;
  bool is_pretty_;
  std::string text_;
  std::size_t pictures_ = 0;
  bool is_preformatted_ = false;
};

} // namespace

std::string write_html(Engine& engine, WebNode root, const Crossings& crossings) {
  protect_spaces(root);
  HashMap<std::string> ids = assign_anchors(root, crossings);
  return HtmlWriter(engine, std::move(ids), crossings).run(root);
}

} // namespace quoin::plugins
