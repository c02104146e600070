#include "formats.h"

#include <nlohmann/json.hpp>

namespace quoin::plugins {
namespace {

/// For what other notations allow at `offset`; null if it is none of that.
const char* advise_on_json(std::string_view text, std::size_t offset) {
  const std::string_view rest = text.substr(offset);
  const std::string_view before = text.substr(0, offset);
  if (rest.starts_with('/') || rest.starts_with('#')) {
    return "JSON has no comments";
  }
  if (rest.starts_with("NaN") || rest.starts_with("Infinity")) {
    return "JSON has only finite numbers; write `null` or a string";
  }
  if (rest.starts_with('\'')) {
    return "JSON takes only double quotes";
  }
  const bool follows_comma =
      before.substr(0, before.find_last_not_of(" \t\r\n") + 1).ends_with(',');
  return follows_comma && rest.find_first_of("]}") == 0 ? "remove the comma after the last item"
                                                        : nullptr;
}

/// Receives the events of nlohmann's parser.
struct JsonHandler {
  const Loaded& source;
  ValueBuilder builder;

  bool add(Value value) {
    builder.add(std::move(value));
    return true;
  }
  bool open(Kind collection) {
    at(source.span, [&] { builder.open(collection); });
    return true;
  }
  bool close() {
    builder.close();
    return true;
  }

  bool null() { return add({}); }
  bool boolean(bool truth) { return add(truth); }
  /// Only numbers with a minus sign come here.
  bool number_integer(std::int64_t number) {
    return add(number == 0 ? Value(-0.0) : Value(number));
  }
  bool number_unsigned(std::uint64_t number) {
    return add(number >> 63 == 0 ? Value(number) : Value(static_cast<double>(number)));
  }
  bool number_float(double number, const std::string& /*spelling*/) { return add(number); }
  bool string(const std::string& text) { return add(text); }
  bool key(const std::string& text) { return add(text); }
  static bool binary(const nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Kind::Dict); }
  bool start_array(std::size_t /*size*/) { return open(Kind::Array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const nlohmann::json::exception& problem) const {
    // The message starts with the library's own code and position, and may quote raw bytes.
    std::string_view reason = problem.what();
    const std::size_t dash = reason.find(" - ");
    reason.remove_prefix(dash != std::string_view::npos ? dash + 3 : reason.find("] ") + 2);
    const std::size_t offset = std::min(std::max<std::size_t>(position, 1) - 1, source.data.size());
    Error error = source.error_at(
        offset, concat("this is not valid JSON: ", reason.substr(0, reason.find("; last read"))));
    const char* advice = advise_on_json(source.data.view(), offset);
    throw advice != nullptr ? std::move(error).hint(advice) : std::move(error);
  }
};

class JsonWriter {
public:
  explicit JsonWriter(bool pretty) : pretty_(pretty) {}

  void write(const Value& value) {
    switch (value.kind()) {
    case Kind::Bool: text += value.as_bool() ? "true" : "false"; break;
    case Kind::Int: text += concat(value.as_int()); break;
    case Kind::Float: write_float(value.as_float()); break;
    case Kind::Str: text += quoted(value.as_text()); break;
    case Kind::Array:
      write_list("[]", value.as<Array>(), [&](const Value& item) { write(item); });
      break;
    case Kind::Dict:
      write_list("{}", value.as<Dict>(), [&](const Dict::Entry& entry) {
        text += concat(quoted(entry.key), pretty_ ? ": " : ":");
        write(entry.value);
      });
      break;
    default: text += "null"; break;
    }
  }

  std::string text;

private:
  void write_float(double number) {
    std::string digits = std::isfinite(number) ? short_float(number) : "null";
    if (const std::size_t mark = digits.find('e');
        mark != std::string::npos && digits[mark + 1] != '-') {
      digits.insert(mark + 1, 1, '+');
    }
    text += digits;
  }

  template <class List, class F>
  void write_list(std::string_view brackets, const List& list, F write_item) {
    text += brackets[0];
    ++depth_;
    for (const auto& item : list) {
      text += &item == list.begin() ? "" : ",";
      start_line();
      write_item(item);
    }
    --depth_;
    if (!list.empty()) {
      start_line();
    }
    text += brackets[1];
  }

  void start_line() {
    if (pretty_) {
      text += '\n';
      text.append(2 * depth_, ' ');
    }
  }

  bool pretty_;
  std::size_t depth_ = 0;
};

} // namespace

Value read_json(const Loaded& source) {
  JsonHandler handler{source, {}};
  nlohmann::json::sax_parse(source.data.view().begin(), source.data.view().end(), &handler);
  return handler.builder.result();
}

std::string write_json(const Value& plain, bool pretty) {
  JsonWriter writer(pretty);
  writer.write(plain);
  return std::move(writer.text);
}

} // namespace quoin::plugins
