// A browser shows a space only if it is the only one between two visible things of a line.

#include "spaces.h"

#include "tags.h"

#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

/// The joiners, marks of direction and other characters that take no room.
bool is_invisible(char32_t point) {
  return point == 0xAD || (point >= 0x200B && point <= 0x200F) ||
         (point >= 0x202A && point <= 0x202E) || (point >= 0x2060 && point <= 0x206F) ||
         (point >= 0xFE00 && point <= 0xFE0F) || point == 0xFEFF;
}

/// Keeps all spaces of a run of several, or with a tab.
void protect_runs(WebNodes& siblings) {
  char* previous = nullptr;
  for (WebNode& node : siblings) {
    if (node.form != WebNode::Form::Text) {
      previous = node.form == WebNode::Form::Mark ? previous : nullptr;
      continue;
    }
    for (char& character : node.text) {
      const bool is_blank = character == ' ' || character == '\t';
      for (char* blank : {previous, &character}) {
        if (is_blank && previous != nullptr && *blank == ' ') {
          *blank = WebNode::kept_space;
        }
      }
      previous = is_blank ? &character : nullptr;
    }
  }
}

/// Follows the inline content of one block.
class SpaceProtector {
public:
  void visit_block(WebNode& block) {
    end_line();
    visit_children(block);
    end_line();
  }

private:
  void visit_children(WebNode& parent) {
    if (is_preformatted_tag(parent.text) || parent.is("math")) {
      see_ink();
      return;
    }
    protect_runs(parent.children);
    for (WebNode& node : parent.children) {
      if (node.form == WebNode::Form::Text) {
        visit_text(node.text);
      } else if (node.is("br") ||
                 (node.form == WebNode::Form::Element && is_block_tag(node.text))) {
        visit_block(node);
      } else if (node.form != WebNode::Form::Mark) {
        const bool is_replaced = node.form == WebNode::Form::Picture || !is_phrasing_tag(node.text);
        visit_children(node);
        if (is_replaced) {
          see_ink();
        }
      }
    }
  }

  void visit_text(std::string& text) {
    for (std::size_t offset = 0; offset < text.size();) {
      if (text[offset] == ' ') {
        keep_pending();
        pending_ = &text[offset++];
        if (!std::exchange(has_ink_, true)) {
          keep_pending();
        }
      } else if (text[offset] == WebNode::kept_space) {
        ++offset;
        see_ink();
      } else if (!is_invisible(decode_next(text, offset))) {
        see_ink();
      }
    }
  }

  void see_ink() {
    has_ink_ = true;
    pending_ = nullptr;
  }

  void keep_pending() {
    if (pending_ != nullptr) {
      *std::exchange(pending_, nullptr) = WebNode::kept_space;
    }
  }

  void end_line() {
    keep_pending();
    has_ink_ = false;
  }

  bool has_ink_ = false;
  /// A space that stays as it is if something visible follows.
  char* pending_ = nullptr;
};

} // namespace

void protect_spaces(WebNode& root) { SpaceProtector().visit_block(root); }

} // namespace quoin::plugins
