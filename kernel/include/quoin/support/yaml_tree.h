#pragma once

#include <quoin/error.h>

#include <deque>

namespace quoin {

struct QUOIN_API YamlNode {
  enum class Form : std::uint8_t { Absent, Scalar, List, Mapping };
  struct Entry {
    const YamlNode& key;
    const YamlNode& value;
  };

  Form form = Form::Absent;
  /// Of a scalar.
  std::string text;
  /// Whether a scalar is without quotes, and so may stand for a number or for nothing.
  bool is_plain = false;
  /// Where it starts: in bytes, and the line from 1.
  std::size_t offset = 0;
  std::size_t line = 1;
  std::vector<std::reference_wrapper<const YamlNode>> items;
  std::vector<Entry> entries;

  explicit operator bool() const { return form != Form::Absent; }
  bool is(Form wanted) const { return form == wanted; }
  bool is_null() const;
  /// An absent node unless this is a mapping with that key.
  const YamlNode& operator[](std::string_view key) const;
};

/// The first document of a YAML text, with the place of each node, for readers that judge the
/// values themselves. An alias is the very node that it names, so whoever walks all of a tree must
/// bound that work. Merge keys are resolved. It may nest `limits::data_depth` deep.
class QUOIN_API YamlTree {
public:
  /// Makes the error for a fault at the place of a node.
  using Complaint = Callback<Error(const YamlNode& place, const std::string& problem)>;

  /// `text` is UTF-8.
  YamlTree(std::string_view text, Complaint complain);
  YamlTree(const YamlTree&) = delete;
  YamlTree& operator=(const YamlTree&) = delete;
  ~YamlTree() = default;

  /// Absent if there is no document.
  const YamlNode& root() const { return nodes_.front(); }

private:
  std::deque<YamlNode> nodes_;
};

} // namespace quoin
