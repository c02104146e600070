#include "anchors.h"

#include "tags.h"

#include <map>

namespace quoin::plugins {
namespace {

void for_each_item(const Frame& frame, Callback<void(const Item&)> visit) {
  for (const Item& item : frame.items()) {
    item.group() != nullptr ? for_each_item(item.group()->frame, visit) : visit(item);
  }
}

/// Whether it can stand in an address and a CSS selector as it is.
bool is_usable_id(std::string_view name) {
  const auto is_allowed = [](unsigned char byte) {
    return byte >= 0x80 || std::isalnum(byte) != 0 || byte == '-' || byte == '_';
  };
  return !name.empty() && std::ranges::all_of(name, is_allowed) && name.front() >= 'A';
}

class AnchorAssigner {
public:
  HashMap<std::string> run(WebNode& root, const Crossings& crossings) && {
    for (const Hash location : crossings.incoming) {
      is_target_[location] = true;
    }
    survey(root);
    assign(root);
    return std::move(ids_);
  }

private:
  /// Finds the targets, and the names that are taken.
  void survey(const WebNode& node) {
    if (node.target) {
      is_target_[node.target->hash()] = true;
    }
    if (const std::string* id = node.attribute("id")) {
      ++own_ids_[*id];
    }
    for_each_item(node.frame, [&](const Item& item) {
      if (const Location* target =
              item.link() != nullptr ? std::get_if<Location>(&item.link()->destination) : nullptr) {
        is_target_[target->hash()] = true;
      } else if (item.tag() != nullptr && item.tag()->is_start() && item.tag()->element->label()) {
        ++labels_[item.tag()->element->label()->name().string()];
      }
    });
    for (const WebNode& child : node.children) {
      survey(child);
    }
  }

  /// The label itself if it is the only one, or else a numbered name.
  std::string new_id(const std::optional<Label>& label) {
    std::string stem = label && is_usable_id(label->name()) ? label->name().string() : "";
    if (!stem.empty() && labels_[stem] == 1 && !own_ids_.contains(stem)) {
      return stem;
    }
    for (;;) {
      const std::string base = stem.empty() ? "loc" : stem;
      std::string id = concat(base, '-', ++counts_[base]);
      if (!labels_.contains(id) && !own_ids_.contains(id)) {
        return id;
      }
    }
  }

  /// All targets that have begun since the last node lead to this one.
  void settle(WebNode& node) {
    if (node.attribute("id") == nullptr) {
      node.attributes.emplace(node.attributes.begin(), "id",
                              new_id(waiting_.back().element->label()));
    }
    for (const Tag& tag : std::exchange(waiting_, {})) {
      ids_[tag.location.hash()] = *node.attribute("id");
    }
  }

  void await(const Tag& tag) {
    if (tag.is_start() && is_target_.find(tag.location.hash()) != nullptr) {
      waiting_.push_back(tag);
    }
  }

  bool ends_waiting(const WebNode& node) const {
    return node.form == WebNode::Form::Mark && !node.tag().is_start() &&
           std::ranges::find(waiting_, node.tag().location, &Tag::location) != waiting_.end();
  }

  void assign(WebNode& parent) {
    // What such an element holds is reached at the element after it.
    const bool holds_elements = !is_raw_tag(parent.text) && !is_text_only_tag(parent.text);
    for (WebNode& node : parent.children) {
      // What is in a picture is reached at the picture.
      for_each_item(node.frame,
                    [&](const Item& item) { item.tag() != nullptr ? await(*item.tag()) : void(); });
      const bool needs_span = node.form == WebNode::Form::Text || ends_waiting(node);
      if (!waiting_.empty() && needs_span && holds_elements && !is_in_math_) {
        WebNode span{.text = "span"};
        span.children.push_back(std::move(node));
        node = std::move(span);
        settle(node);
        continue;
      }
      if (node.form == WebNode::Form::Element || node.form == WebNode::Form::Picture) {
        if (!waiting_.empty()) {
          settle(node);
        }
        const bool was_in_math = std::exchange(is_in_math_, is_in_math_ || node.is("math"));
        assign(node);
        is_in_math_ = was_in_math;
      }
    }
  }

  HashMap<bool> is_target_;
  std::map<std::string, std::size_t> labels_;
  std::map<std::string, std::size_t> own_ids_;
  std::map<std::string, std::size_t> counts_;
  std::vector<Tag> waiting_;
  bool is_in_math_ = false;
  HashMap<std::string> ids_;
};

} // namespace

HashMap<std::string> assign_anchors(WebNode& root, const Crossings& crossings) {
  return AnchorAssigner().run(root, crossings);
}

} // namespace quoin::plugins
