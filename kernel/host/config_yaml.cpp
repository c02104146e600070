#include "kernel/host/config.h"

#include <quoin/support/code_pages.h>
#include <quoin/support/encoding.h>
#include <quoin/support/yaml_tree.h>

#include <charconv>
#include <quoin/span.h>

namespace quoin {
namespace {

class ConfigReader {
public:
  ConfigReader(std::string name, bool is_legacy) : name_(std::move(name)), is_legacy_(is_legacy) {}

  ConfigValue read(const YamlNode& node, std::size_t line, int depth) {
    ConfigValue result{{}, concat(name_, ':', line)};
    if (depth > deepest || ++values_ > most_values) {
      throw Error(
          concat(result.origin, ": this is too large or too deeply nested for a configuration"));
    }
    if (node.is(YamlNode::Form::Mapping)) {
      auto& table = result.data.emplace<ConfigValue::Table>();
      for (const auto& [key, value] : node.entries) {
        table.push_back({checked_text(key, result.origin), read(value, key.line, depth + 1)});
      }
    } else if (node.is(YamlNode::Form::List)) {
      auto& list = result.data.emplace<ConfigValue::List>();
      for (const YamlNode& item : node.items) {
        list.push_back(read(item, item.line, depth + 1));
      }
    } else if (!node.is_null()) {
      read_scalar(checked_text(node, result.origin), !node.is_plain, result);
    }
    return result;
  }

private:
  static constexpr int deepest = 32;
  static constexpr std::size_t most_values = 100'000;

  /// A legacy code page does no harm in a comment, but a value in it would be a guess.
  const std::string& checked_text(const YamlNode& node, const std::string& origin) const {
    if (is_legacy_ && std::ranges::any_of(node.text, [](char byte) {
          return static_cast<signed char>(byte) < 0;
        })) {
      throw Error(concat(origin, ": the text is neither UTF-8 nor UTF-16"))
          .hint("save the file as UTF-8");
    }
    return node.text;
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
  bool is_legacy_;
  std::size_t values_ = 0;
};

/// libyaml refuses a tab even before a comment or a line's end, where editors leave them.
std::string without_idle_tabs(std::string yaml) {
  for (std::size_t tab = yaml.find('\t'); tab != std::string::npos; tab = yaml.find('\t', tab)) {
    const std::size_t before = yaml.find_last_not_of(" \t", tab);
    const std::size_t after = std::min(yaml.find_first_not_of(" \t", tab), yaml.size());
    const bool starts_line =
        before == std::string::npos || yaml[before] == '\n' || yaml[before] == '\r';
    if (starts_line && (after == yaml.size() || yaml[after] == '#' || yaml[after] == '\n' ||
                        yaml[after] == '\r')) {
      yaml.replace(tab, after - tab, after - tab, ' ');
    }
    tab = after;
  }
  return yaml;
}

} // namespace

std::string ConfigValue::to_yaml() const {
  const auto quoted = [](std::string_view text) {
    std::string escaped;
    for (const unsigned char byte : text) {
      constexpr std::string_view digits = "0123456789abcdef";
      const bool is_special = byte < ' ' || byte == '"' || byte == '\\' || byte == 0x7F;
      escaped += is_special ? concat("\\x", digits[byte / 16], digits[byte % 16])
                            : concat(static_cast<char>(byte));
    }
    return concat('"', escaped, '"');
  };
  return std::visit(
      [&]<class T>(const T& held) -> std::string {
        std::string text;
        if constexpr (std::is_same_v<T, ConfigValue::Table>) {
          for (const auto& [key, entry] : held) {
            text += concat(text.empty() ? "" : ", ", quoted(key), ": ", entry.to_yaml());
          }
          return concat('{', text, '}');
        } else if constexpr (std::is_same_v<T, ConfigValue::List>) {
          for (const ConfigValue& item : held) {
            text += concat(text.empty() ? "" : ", ", item.to_yaml());
          }
          return concat('[', text, ']');
        } else if constexpr (std::is_same_v<T, std::string>) {
          return quoted(held);
        } else if constexpr (std::is_same_v<T, bool>) {
          return held ? "true" : "false";
        } else if constexpr (std::is_arithmetic_v<T>) {
          return concat(held);
        } else {
          return "null";
        }
      },
      data);
}

ConfigValue parse_config(const std::string& yaml, const std::string& name) {
  const bool is_legacy = is_legacy_text(yaml);
  const Bytes text =
      decode_text(Bytes(is_legacy ? decode_stray_bytes(yaml) : yaml), FileId::None, name);
  const YamlTree tree(without_idle_tabs(std::string(text.view())), [&](const YamlNode& place,
                                                                       const std::string& problem) {
    return Error(concat(name, ':', place.line, ": ", problem))
        .hint("indent with spaces, not tabs, and write `key: value` with a space after the colon");
  });
  return ConfigReader(name, is_legacy).read(tree.root(), 1, 0);
}

} // namespace quoin
