#pragma once

#include "database.h"

#include <quoin/limits.h>
#include <yaml.h>

namespace quoin::plugins {

using YamlNode = const yaml_node_t*;

/// A parsed file. Its functions take null for a node that is not there.
class YamlFile {
public:
  explicit YamlFile(const SourceText& source) : source_(source) {
    check_depth();
    Parser parser(source.text());
    if (yaml_parser_load(&parser.state, &document_) == 0) {
      const char* problem = parser.state.problem;
      throw error_at(parser.state.problem_mark,
                     concat("this is not YAML: ", problem != nullptr ? problem : "no memory"));
    }
  }
  YamlFile(const YamlFile&) = delete;
  YamlFile& operator=(const YamlFile&) = delete;
  ~YamlFile() { yaml_document_delete(&document_); }

  YamlNode root() const { return document_.nodes.start != document_.nodes.top ? node(1) : nullptr; }
  static bool is_mapping(YamlNode node) {
    return node != nullptr && node->type == YAML_MAPPING_NODE;
  }

  std::vector<std::pair<YamlNode, YamlNode>> pairs(YamlNode mapping) const {
    if (!is_mapping(mapping)) {
      throw fault(mapping, "expected a mapping of names to values");
    }
    std::vector<std::pair<YamlNode, YamlNode>> result;
    for (const auto& pair :
         std::span(mapping->data.mapping.pairs.start, mapping->data.mapping.pairs.top)) {
      result.emplace_back(node(pair.key), node(pair.value));
    }
    return result;
  }

  /// Null unless `mapping` is one, and has the key.
  YamlNode find(YamlNode mapping, std::string_view key) const {
    if (is_mapping(mapping)) {
      for (const auto& pair :
           std::span(mapping->data.mapping.pairs.start, mapping->data.mapping.pairs.top)) {
        if (text(node(pair.key)) == key) {
          return node(pair.value);
        }
      }
    }
    return nullptr;
  }

  /// Anything but a list is a list of one.
  std::vector<YamlNode> items(YamlNode list) const {
    if (list == nullptr || list->type != YAML_SEQUENCE_NODE) {
      return std::vector<YamlNode>(list != nullptr ? 1 : 0, list);
    }
    std::vector<YamlNode> result;
    for (const int index :
         std::span(list->data.sequence.items.start, list->data.sequence.items.top)) {
      result.push_back(node(index));
    }
    return result;
  }

  std::string_view text(YamlNode scalar) const {
    if (scalar != nullptr && scalar->type != YAML_SCALAR_NODE) {
      throw fault(scalar, "expected text, found a list or a mapping");
    }
    return scalar == nullptr ? ""
                             : trimmed({reinterpret_cast<const char*>(scalar->data.scalar.value),
                                        scalar->data.scalar.length});
  }

  /// A value that may be written by itself, or under `key` beside others.
  YamlNode main_value(YamlNode value, std::string_view key) const {
    return is_mapping(value) ? find(value, key) : value;
  }

  Error fault(YamlNode place, const std::string& message) const {
    return error_at(place->start_mark, message);
  }

private:
  struct Parser {
    explicit Parser(std::string_view text) {
      if (yaml_parser_initialize(&state) == 0) {
        throw std::bad_alloc();
      }
      yaml_parser_set_input_string(&state, reinterpret_cast<const unsigned char*>(text.data()),
                                   text.size());
    }
    Parser(const Parser&) = delete;
    Parser& operator=(const Parser&) = delete;
    ~Parser() { yaml_parser_delete(&state); }

    yaml_parser_t state{};
  };

  /// libyaml takes time by the square of the depth. Other faults are left for loading to report.
  void check_depth() const {
    Parser parser(source_.text());
    yaml_event_t event{};
    for (int depth = 0;
         yaml_parser_parse(&parser.state, &event) != 0 && event.type != YAML_NO_EVENT;) {
      depth +=
          event.type == YAML_SEQUENCE_START_EVENT || event.type == YAML_MAPPING_START_EVENT ? 1 : 0;
      depth -=
          event.type == YAML_SEQUENCE_END_EVENT || event.type == YAML_MAPPING_END_EVENT ? 1 : 0;
      const yaml_mark_t place = event.start_mark;
      yaml_event_delete(&event);
      if (depth > limits::data_depth) {
        throw error_at(place, concat("this is nested more than ", limits::data_depth, " deep"));
      }
    }
  }

  YamlNode node(int index) const { return document_.nodes.start + index - 1; }

  /// Marks count characters.
  Error error_at(const yaml_mark_t& mark, const std::string& message) const {
    std::size_t offset = 0;
    for (std::size_t index = 0; index < mark.index && offset < source_.text().size(); ++index) {
      decode_next(source_.text(), offset);
    }
    return source_.error_at(offset, message);
  }

  const SourceText& source_;
  yaml_document_t document_{};
};

} // namespace quoin::plugins
