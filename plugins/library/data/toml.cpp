#include "formats.h"

#include <quoin/datetime.h>
#include <quoin/limits.h>
#include <quoin/unicode.h>

#include <toml++/toml.h>

namespace quoin::plugins {
namespace {

std::size_t toml_offset(std::string_view text, toml::source_position place) {
  std::size_t offset = 0;
  for (std::size_t line = 1; line < place.line; ++line) {
    offset = std::min(text.find('\n', offset), text.size() - 1) + 1;
  }
  for (std::size_t column = 1; column < place.column && offset < text.size(); ++column) {
    decode_next(text, offset);
  }
  return offset;
}

Datetime::Date date_of(toml::date date) { return {date.year, date.month, date.day}; }
Datetime::Time time_of(toml::time time) { return {time.hour, time.minute, time.second}; }

Value from_toml(const toml::node& node);

/// The library sorts keys; their places in the text restore their order.
Dict from_table(const toml::table& table) {
  std::vector<std::pair<const toml::key*, const toml::node*>> entries;
  for (const auto& [key, value] : table) {
    entries.emplace_back(&key, &value);
  }
  std::ranges::sort(entries, [](const auto& left, const auto& right) {
    return left.first->source().begin < right.first->source().begin;
  });
  Dict dict;
  for (const auto& [key, value] : entries) {
    dict.insert(key->str(), from_toml(*value));
  }
  return dict;
}

Value from_toml(const toml::node& node) {
  switch (node.type()) {
  case toml::node_type::table: return from_table(*node.as_table());
  case toml::node_type::string: return node.as_string()->get();
  case toml::node_type::integer: return node.as_integer()->get();
  case toml::node_type::floating_point: return node.as_floating_point()->get();
  case toml::node_type::boolean: return node.as_boolean()->get();
  case toml::node_type::date: return to_value(Datetime{date_of(node.as_date()->get()), {}});
  case toml::node_type::time: return to_value(Datetime{{}, time_of(node.as_time()->get())});
  case toml::node_type::date_time: {
    const toml::date_time moment = node.as_date_time()->get();
    return to_value(Datetime{date_of(moment.date), time_of(moment.time)});
  }
  default: break;
  }
  Array items;
  for (const toml::node& item : *node.as_array()) {
    items.push(from_toml(item));
  }
  return items;
}

/// The last byte of the string or comment that starts at `offset`; `offset` if none does.
std::size_t skip_free_text(std::string_view text, std::size_t offset) {
  const char first = text[offset];
  if (first != '"' && first != '\'') {
    return first == '#' ? std::min(text.find('\n', offset), text.size()) - 1 : offset;
  }
  const std::string triple(3, first);
  const std::string_view mark = text.substr(offset, text.substr(offset, 3) == triple ? 3 : 1);
  for (offset += mark.size(); offset < text.size() && !text.substr(offset).starts_with(mark);) {
    offset += first == '"' && text[offset] == '\\' ? 2 : 1;
  }
  return std::min(text.find_first_not_of(first, offset), text.size()) - 1;
}

/// The library limits nested values, but recurses without limit over the parts of a dotted key.
void check_dotted_keys(const Loaded& source, std::string_view text) {
  int dots = 0;
  for (std::size_t offset = 0; offset < text.size(); offset = skip_free_text(text, offset) + 1) {
    const bool ends_key = std::string_view("\n=,").find(text[offset]) != std::string_view::npos;
    dots = ends_key ? 0 : dots + (text[offset] == '.' ? 1 : 0);
    if (dots > limits::data_depth) {
      throw source.error_at(offset, concat("this TOML key has more than the limit of ",
                                           limits::data_depth, " parts"));
    }
  }
}

std::string toml_string(std::string_view text) {
  const auto has = [text](std::string_view part) {
    return text.find(part) != std::string_view::npos;
  };
  const bool has_controls = std::ranges::any_of(text, [](char letter) {
    return (letter >= 0 && letter < ' ' && letter != '\n') || letter == 0x7F;
  });
  const bool is_plain = !has("\"") && !has("\\");
  if (!has_controls && has("\n") && (is_plain || !has("'''"))) {
    return is_plain ? concat("\"\"\"\n", text, "\"\"\"") : concat("'''\n", text, "'''");
  }
  if (!has_controls && !is_plain && !has("'") && !has("\n")) {
    return concat('\'', text, '\'');
  }
  if (!has_controls && !has("\n") && !has("\\") && !has("\"\"\"") && !is_plain) {
    return concat("\"\"\"", text, "\"\"\"");
  }
  std::string escaped = quoted(text);
  for (std::size_t place = 0; (place = escaped.find('\x7F', place)) != std::string::npos;) {
    escaped.replace(place, 1, "\\u007F");
  }
  return escaped;
}

/// Without an exponent, unless that would be too long for the library to read back.
std::string toml_float(double number) {
  constexpr std::size_t most_digits = 100;
  const std::string digits = std::isnan(number) ? "nan" : format_number(number);
  if (digits.size() > most_digits) {
    return short_float(number);
  }
  return digits.find_first_of(".n") == std::string::npos ? digits + ".0" : digits;
}

std::string toml_key(std::string_view key) {
  const auto is_bare = [](char letter) {
    return letter > 0 && (std::isalnum(letter) != 0 || letter == '_' || letter == '-');
  };
  return !key.empty() && std::ranges::all_of(key, is_bare) ? std::string(key) : quoted(key);
}

bool is_table_list(const Value& value) {
  return value.is(Kind::Array) && !value.as<Array>().empty() &&
         std::ranges::all_of(value.as<Array>(),
                             [](const Value& item) { return item.is(Kind::Dict); });
}

bool needs_header(const Dict::Entry& entry) {
  return entry.value.is(Kind::Dict) || is_table_list(entry.value);
}

/// Keeps the order of the keys, which the library's writer would not. `none` is left out.
struct TomlWriter {
  bool pretty;
  std::string text;

  void write_table(const Dict& table, const std::string& path, bool is_listed) {
    const bool is_implied = !table.empty() && std::ranges::all_of(table, needs_header);
    if (is_listed || (!path.empty() && !is_implied)) {
      text += concat(text.empty() ? "" : "\n", is_listed ? "[[" : "[", path,
                     is_listed ? "]]\n" : "]\n");
    }
    for (const Dict::Entry& entry : table) {
      if (!needs_header(entry) && !entry.value.is_none()) {
        text += concat(toml_key(entry.key), " = ", inline_value(entry.value), '\n');
      }
    }
    for (const auto& [key, value] : table) {
      const std::string inner = concat(path, path.empty() ? "" : ".", toml_key(key));
      if (value.is(Kind::Dict)) {
        write_table(value.as<Dict>(), inner, false);
      } else if (is_table_list(value)) {
        std::ranges::for_each(value.as<Array>(), [&](const Value& item) {
          write_table(item.as<Dict>(), inner, true);
        });
      }
    }
  }

  std::string inline_value(const Value& value) const {
    switch (value.kind()) {
    case Kind::Bool: return value.as_bool() ? "true" : "false";
    case Kind::Int: return concat(value.as_int());
    case Kind::Float: return toml_float(value.as_float());
    case Kind::Str: return toml_string(value.as_text());
    case Kind::Array: return inline_array(value.as<Array>());
    case Kind::Dict: return inline_table(value.as<Dict>());
    default: throw Error("TOML has no way to write `none` in an array");
    }
  }

  std::string inline_array(const Array& items) const {
    const bool is_tall = pretty && items.size() > 1;
    std::string list;
    for (const Value& item : items) {
      list += is_tall ? concat("\n    ", inline_value(item), ',')
                      : concat(list.empty() ? "" : ", ", inline_value(item));
    }
    return concat('[', list, is_tall ? "\n]" : "]");
  }

  std::string inline_table(const Dict& table) const {
    std::string list;
    for (const auto& [key, value] : table) {
      if (!value.is_none()) {
        list += concat(list.empty() ? " " : ", ", toml_key(key), " = ", inline_value(value));
      }
    }
    return concat('{', list, list.empty() ? "}" : " }");
  }
};

} // namespace

Value read_toml(const Loaded& source) {
  std::string text(source.data.view());
  if (text.find('\n') == std::string::npos) {
    std::ranges::replace(text, '\r', '\n');
  }
  check_dotted_keys(source, text);
  try {
    return from_table(toml::parse(text));
  } catch (const toml::parse_error& problem) {
    throw source.error_at(toml_offset(text, problem.source().begin),
                          concat("this is not valid TOML: ", problem.description()));
  }
}

std::string write_toml(const Dict& plain, bool pretty) {
  TomlWriter writer{pretty, {}};
  writer.write_table(plain, "", false);
  return std::move(writer.text);
}

} // namespace quoin::plugins
