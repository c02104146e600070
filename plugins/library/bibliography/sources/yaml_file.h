#pragma once

#include "database.h"

#include <quoin/support/yaml_tree.h>

namespace quoin::plugins {

/// A parsed file. Its functions take and give null for a node that is not there.
class YamlFile {
public:
  using Node = const YamlNode*;

  explicit YamlFile(const SourceText& source)
      : source_(source),
        tree_(source.text(), [&](const YamlNode& place, const std::string& problem) {
          return fault(&place, problem);
        }) {}

  Node root() const { return present(tree_.root()); }
  static bool is_mapping(Node node) { return node != nullptr && node->is(YamlNode::Form::Mapping); }

  const std::vector<YamlNode::Entry>& entries(Node mapping) const {
    if (!is_mapping(mapping)) {
      throw fault(mapping, "expected a mapping of names to values");
    }
    return mapping->entries;
  }

  /// Null unless `mapping` is one, and has the key.
  static Node find(Node mapping, std::string_view key) {
    return mapping != nullptr ? present((*mapping)[key]) : nullptr;
  }

  /// Anything but a list is a list of one.
  static std::vector<Node> items(Node list) {
    if (list == nullptr || !list->is(YamlNode::Form::List)) {
      return std::vector<Node>(list != nullptr ? 1 : 0, list);
    }
    std::vector<Node> result;
    std::ranges::transform(list->items, std::back_inserter(result), present);
    return result;
  }

  std::string_view text(Node scalar) const {
    if (scalar != nullptr && !scalar->is(YamlNode::Form::Scalar)) {
      throw fault(scalar, "expected text, found a list or a mapping");
    }
    return scalar == nullptr ? "" : trimmed(scalar->text);
  }

  /// A value that may be written by itself, or under `key` beside others.
  static Node main_value(Node value, std::string_view key) {
    return is_mapping(value) ? find(value, key) : value;
  }

  Error fault(Node place, const std::string& message) const {
    return source_.error_at(place->offset, message);
  }

private:
  static Node present(const YamlNode& node) { return node ? &node : nullptr; }

  const SourceText& source_;
  YamlTree tree_;
};

} // namespace quoin::plugins
