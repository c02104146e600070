#include "kernel/host/config.h"

#include <quoin/unicode.h>

#include <yaml-cpp/yaml.h>

#include <charconv>

namespace quoin {
namespace {

class ConfigReader {
public:
  explicit ConfigReader(std::string name) : name_(std::move(name)) {}

  ConfigValue read(const YAML::Node& node, const YAML::Mark& mark, int depth) {
    ConfigValue result{{}, concat(name_, ':', mark.line + 1)};
    if (depth > deepest || ++values_ > most_values) {
      throw Error(
          concat(result.origin, ": this is too large or too deeply nested for a configuration"));
    }
    if (node.IsMap()) {
      auto& table = result.data.emplace<ConfigValue::Table>();
      for (const auto& entry : node) {
        table.push_back({checked_text(entry.first, result.origin),
                         read(entry.second, entry.first.Mark(), depth + 1)});
      }
    } else if (node.IsSequence()) {
      auto& list = result.data.emplace<ConfigValue::List>();
      for (const YAML::Node& item : node) {
        list.push_back(read(item, item.Mark(), depth + 1));
      }
    } else if (node.IsScalar()) {
      read_scalar(checked_text(node, result.origin), node.Tag() == "!", result);
    }
    return result;
  }

private:
  static constexpr int deepest = 32;
  static constexpr std::size_t most_values = 100'000;

  static const std::string& checked_text(const YAML::Node& node, const std::string& origin) {
    if (find_invalid_utf8(node.Scalar())) {
      throw Error(concat(origin, ": the text is neither UTF-8 nor UTF-16"))
          .hint("save the file as UTF-8");
    }
    return node.Scalar();
  }

  template <class T> static bool read_number(const std::string& text, ConfigValue& result) {
    T number{};
    const auto [end, status] = std::from_chars(text.data(), text.data() + text.size(), number);
    const bool reads_back =
        status == std::errc() && end == text.data() + text.size() && concat(number) == text;
    if (reads_back) {
      result.data = number;
    }
    return reads_back;
  }

  /// What would not read back the same, such as `007`, stays text until a key asks for a number.
  static void read_scalar(const std::string& text, bool is_quoted, ConfigValue& result) {
    if (!is_quoted && (text == "true" || text == "false")) {
      result.data = text == "true";
    } else if (is_quoted ||
               !(read_number<std::int64_t>(text, result) || read_number<double>(text, result))) {
      result.data = text;
    }
  }

  std::string name_;
  std::size_t values_ = 0;
};

/// yaml-cpp knows every line ending but a lone carriage return.
std::string with_line_feeds(std::string yaml) {
  if (yaml.find('\n') == std::string::npos) {
    std::ranges::replace(yaml, '\r', '\n');
  }
  return yaml;
}

} // namespace

ConfigValue parse_config(const std::string& yaml, const std::string& name) {
  try {
    const YAML::Node root = YAML::Load(with_line_feeds(yaml));
    return ConfigReader(name).read(root, YAML::Mark(), 0);
  } catch (const YAML::Exception& failure) {
    throw Error(concat(name, ':', failure.mark.line + 1, ": this is not valid YAML: ", failure.msg))
        .hint("indent with spaces, not tabs, and write `key: value` with a space after the colon");
  }
}

} // namespace quoin
