#include <quoin/limits.h>
#include <quoin/support/yaml_tree.h>
#include <quoin/unicode.h>

#include <yaml.h>

#include <map>

namespace quoin {
namespace {

class YamlBuilder {
public:
  YamlBuilder(std::string_view text, std::deque<YamlNode>& nodes, YamlTree::Complaint complain)
      : text_(text), nodes_(nodes), complain_(complain) {
    if (yaml_parser_initialize(&parser_) == 0) {
      throw std::bad_alloc();
    }
    yaml_parser_set_input_string(
        &parser_, reinterpret_cast<const unsigned char*>(text.empty() ? "" : text.data()),
        text.size());
  }
  YamlBuilder(const YamlBuilder&) = delete;
  YamlBuilder& operator=(const YamlBuilder&) = delete;
  ~YamlBuilder() {
    yaml_event_delete(&event_);
    yaml_parser_delete(&parser_);
  }

  void read_document() {
    while (event_.type != YAML_DOCUMENT_END_EVENT && event_.type != YAML_STREAM_END_EVENT) {
      yaml_event_delete(&event_);
      if (yaml_parser_parse(&parser_, &event_) == 0) {
        YamlNode place = placed(parser_.problem_mark);
        place.offset = parser_.error == YAML_READER_ERROR ? parser_.problem_offset : place.offset;
        throw complain_(place,
                        concat("this is not valid YAML: ",
                               parser_.problem != nullptr ? parser_.problem : "it is too large"));
      }
      handle_event();
    }
  }

private:
  struct Open {
    YamlNode* node;
    std::string anchor;
    const YamlNode* key = nullptr;
    std::vector<const YamlNode*> merged;
  };

  static std::string name_of(const yaml_char_t* name) {
    return name != nullptr ? reinterpret_cast<const char*>(name) : "";
  }

  /// Marks count characters.
  YamlNode placed(const yaml_mark_t& mark) {
    if (mark.index < characters_) {
      characters_ = offset_ = 0;
    }
    for (; characters_ < mark.index && offset_ < text_.size(); ++characters_) {
      decode_next(text_, offset_);
    }
    return {.offset = offset_, .line = mark.line + 1};
  }

  YamlNode& make(YamlNode::Form form) {
    nodes_.push_back(placed(event_.start_mark));
    nodes_.back().form = form;
    return nodes_.back();
  }

  void handle_event() {
    const auto& data = event_.data;
    switch (event_.type) {
    case YAML_SCALAR_EVENT: {
      YamlNode& scalar = make(YamlNode::Form::Scalar);
      scalar.text.assign(reinterpret_cast<const char*>(data.scalar.value), data.scalar.length);
      scalar.is_plain = data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
      add(scalar, name_of(data.scalar.anchor));
      break;
    }
    case YAML_ALIAS_EVENT: add(anchored(name_of(data.alias.anchor)), ""); break;
    case YAML_SEQUENCE_START_EVENT: open(YamlNode::Form::List, data.sequence_start.anchor); break;
    case YAML_MAPPING_START_EVENT: open(YamlNode::Form::Mapping, data.mapping_start.anchor); break;
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT: close(); break;
    default: break;
    }
  }

  const YamlNode& anchored(const std::string& name) {
    const auto found = anchors_.find(name);
    if (found == anchors_.end()) {
      throw complain_(placed(event_.start_mark),
                      concat("no YAML anchor `&", name, "` is complete before this alias"));
    }
    return *found->second;
  }

  void open(YamlNode::Form form, const yaml_char_t* anchor) {
    open_.push_back({&make(form), name_of(anchor)});
    if (open_.size() > limits::data_depth) {
      throw complain_(nodes_.back(),
                      concat("this is nested more than ", limits::data_depth, " deep"));
    }
  }

  void close() {
    const Open closed = std::move(open_.back());
    open_.pop_back();
    for (const YamlNode* source : closed.merged) {
      for (const YamlNode::Entry& entry : source->entries) {
        merge_work_ += closed.node->entries.size() + 1;
        if (merge_work_ > limits::data_alias_expansion) {
          throw complain_(*closed.node, "the merge keys of this YAML expand to too many values");
        }
        if (!(*closed.node)[entry.key.text]) {
          closed.node->entries.push_back(entry);
        }
      }
    }
    add(*closed.node, closed.anchor);
  }

  void add(const YamlNode& node, const std::string& anchor) {
    if (!anchor.empty()) {
      anchors_[anchor] = &node;
    }
    if (open_.empty()) {
      return;
    }
    Open& parent = open_.back();
    if (parent.node->is(YamlNode::Form::List)) {
      parent.node->items.emplace_back(node);
    } else if (const YamlNode* key = std::exchange(parent.key, nullptr); key == nullptr) {
      parent.key = &node;
    } else if (key->is_plain && key->text == "<<" && !node.is(YamlNode::Form::Scalar)) {
      parent.merged.push_back(&node);
      for (const YamlNode& item : node.items) {
        parent.merged.push_back(&item);
      }
    } else {
      parent.node->entries.push_back({*key, node});
    }
  }

  std::string_view text_;
  std::deque<YamlNode>& nodes_;
  YamlTree::Complaint complain_;
  yaml_parser_t parser_{};
  yaml_event_t event_{};
  std::vector<Open> open_;
  std::map<std::string, const YamlNode*> anchors_;
  std::size_t characters_ = 0;
  std::size_t offset_ = 0;
  std::size_t merge_work_ = 0;
};

} // namespace

bool YamlNode::is_null() const {
  return form == Form::Absent || (is_plain && (text.empty() || text == "~" || text == "null" ||
                                               text == "Null" || text == "NULL"));
}

const YamlNode& YamlNode::operator[](std::string_view key) const {
  static const YamlNode absent;
  const auto found =
      std::ranges::find_if(entries, [&](const Entry& entry) { return entry.key.text == key; });
  return found != entries.end() ? found->value : absent;
}

YamlTree::YamlTree(std::string_view text, Complaint complain) {
  YamlBuilder(text, nodes_, complain).read_document();
  if (nodes_.empty()) {
    nodes_.emplace_back();
  }
}

} // namespace quoin
