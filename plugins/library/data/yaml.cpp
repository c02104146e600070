// libyaml handles the syntax. What a plain scalar means follows YAML 1.2's core schema.

#include "formats.h"

#include <quoin/limits.h>
#include <quoin/unicode.h>

#include <yaml.h>

#include <charconv>
#include <map>

namespace quoin::plugins {
namespace {

constexpr std::string_view decimal_digits = "0123456789";

bool is_one_of(std::string_view text, std::initializer_list<std::string_view> spellings) {
  return std::ranges::find(spellings, text) != spellings.end();
}

std::string_view without_sign(std::string_view text) {
  return text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
}

/// Digits with a leading zero stay a string, as postal codes and telephone numbers should.
bool is_zero_padded(std::string_view text) {
  const std::string_view digits = without_sign(text);
  return digits.size() > 1 && digits.front() == '0' &&
         digits.find_first_not_of(decimal_digits) == std::string_view::npos;
}

std::optional<Value> resolve_number(std::string_view text) {
  const int sign = text.starts_with('-') ? -1 : 1;
  const std::string_view digits = without_sign(text);
  if (is_one_of(digits, {".inf", ".Inf", ".INF"}) || is_one_of(text, {".nan", ".NaN", ".NAN"})) {
    return digits.ends_with('f') || digits.ends_with('F') ? sign * HUGE_VAL : std::nan("");
  }
  if (digits.find_first_of("0123456789.") != 0 || is_zero_padded(text)) {
    return std::nullopt;
  }
  const int base = digits.starts_with("0x")   ? 16
                   : digits.starts_with("0o") ? 8
                   : digits.starts_with("0b") ? 2
                                              : 10;
  std::uint64_t magnitude = 0;
  const auto whole =
      std::from_chars(digits.begin() + (base == 10 ? 0 : 2), digits.end(), magnitude, base);
  if (whole.ec == std::errc() && whole.ptr == digits.end()) {
    const __int128 number = __int128{magnitude} * sign;
    return number == static_cast<std::int64_t>(number) ? Value(static_cast<std::int64_t>(number))
                                                       : Value(static_cast<double>(number));
  }
  double number = 0;
  const auto real = std::from_chars(digits.begin(), digits.end(), number);
  return real.ec == std::errc() && real.ptr == digits.end() ? std::optional<Value>(sign * number)
                                                            : std::nullopt;
}

Value resolve_scalar(std::string_view text) {
  if (is_one_of(text, {"", "~", "null", "Null", "NULL"})) {
    return {};
  }
  if (is_one_of(text, {"true", "True", "TRUE", "false", "False", "FALSE"})) {
    return text.size() == 4;
  }
  return resolve_number(text).value_or(text);
}

std::string_view yaml_text(const yaml_char_t* text) {
  return text != nullptr ? reinterpret_cast<const char*>(text) : "";
}

class YamlReader {
public:
  explicit YamlReader(const Loaded& source) : source_(source) {
    yaml_parser_initialize(&parser_);
    yaml_parser_set_input_string(&parser_, source.data.data(), source.data.size());
  }
  YamlReader(const YamlReader&) = delete;
  YamlReader& operator=(const YamlReader&) = delete;
  ~YamlReader() {
    yaml_event_delete(&event_);
    yaml_parser_delete(&parser_);
  }

  Value read() {
    while (event_.type != YAML_STREAM_END_EVENT) {
      yaml_event_delete(&event_);
      if (yaml_parser_parse(&parser_, &event_) == 0) {
        const bool is_encoding = parser_.error == YAML_READER_ERROR;
        throw source_.error_at(
            is_encoding ? parser_.problem_offset : offset_of(parser_.problem_mark),
            concat("this is not valid YAML: ",
                   parser_.problem != nullptr ? parser_.problem : "it is too large"));
      }
      try {
        handle_event();
      } catch (const Error& error) {
        throw source_.error_at(offset_of(event_.start_mark), error.what());
      }
    }
    return builder_.result();
  }

private:
  struct Anchored {
    Value value;
    /// How many values it holds, with its aliases expanded.
    std::size_t weight = 1;
  };
  struct Open {
    std::string anchor;
    std::size_t weight_before;
  };

  /// Marks count characters.
  std::size_t offset_of(const yaml_mark_t& mark) const {
    std::size_t offset = 0;
    for (std::size_t count = 0; count < mark.index && offset < source_.data.size(); ++count) {
      decode_next(source_.data.view(), offset);
    }
    return offset;
  }

  void handle_event() {
    const auto& data = event_.data;
    switch (event_.type) {
    case YAML_DOCUMENT_START_EVENT:
      if (std::exchange(has_document_, true)) {
        throw Error("expected one YAML document, found a second");
      }
      break;
    case YAML_SCALAR_EVENT: add_scalar(); break;
    case YAML_ALIAS_EVENT: add_alias(std::string(yaml_text(data.alias.anchor))); break;
    case YAML_SEQUENCE_START_EVENT:
      open(Kind::Array, data.sequence_start.anchor, data.sequence_start.tag);
      break;
    case YAML_MAPPING_START_EVENT:
      open(Kind::Dict, data.mapping_start.anchor, data.mapping_start.tag);
      break;
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT:
      remember(open_.back().anchor, {builder_.close(), weight_ - open_.back().weight_before});
      open_.pop_back();
      break;
    default: break;
    }
  }

  static void reject_local_tag(std::string_view tag) {
    if (tag.size() > 1 && tag.starts_with('!')) {
      throw Error(concat("the YAML tag `", tag, "` has no meaning here"));
    }
  }

  void open(Kind collection, const yaml_char_t* anchor, const yaml_char_t* tag) {
    reject_local_tag(yaml_text(tag));
    builder_.open(collection);
    open_.push_back({std::string(yaml_text(anchor)), weight_++});
  }

  void add_scalar() {
    const auto& scalar = event_.data.scalar;
    const std::string_view text(reinterpret_cast<const char*>(scalar.value), scalar.length);
    const std::string_view tag = yaml_text(scalar.tag);
    reject_local_tag(tag);
    const bool is_typed =
        tag.empty() ? scalar.style == YAML_PLAIN_SCALAR_STYLE
                    : is_one_of(tag, {YAML_NULL_TAG, YAML_BOOL_TAG, YAML_INT_TAG, YAML_FLOAT_TAG});
    if (text == "<<" && builder_.expects_key() && (is_typed || tag == "tag:yaml.org,2002:merge")) {
      builder_.add_merge_key();
      return;
    }
    Value value = is_typed && !builder_.expects_key() ? resolve_scalar(text) : Value(text);
    if (tag == YAML_FLOAT_TAG) {
      value = cast<double>(value);
    }
    remember(yaml_text(scalar.anchor), {value});
    builder_.add(std::move(value));
    ++weight_;
  }

  void add_alias(const std::string& name) {
    const auto found = anchors_.find(name);
    if (found == anchors_.end()) {
      throw Error(concat("no YAML anchor `&", name, "` is complete before this alias"));
    }
    weight_ += found->second.weight;
    aliased_ += found->second.weight;
    if (aliased_ > limits::data_alias_expansion) {
      throw Error(concat("the YAML aliases expand to more than the limit of ",
                         limits::data_alias_expansion, " values"));
    }
    builder_.add(found->second.value);
  }

  void remember(std::string_view anchor, const Anchored& anchored) {
    if (!anchor.empty()) {
      anchors_[std::string(anchor)] = anchored;
    }
  }

  const Loaded& source_;
  yaml_parser_t parser_{};
  yaml_event_t event_{};
  ValueBuilder builder_;
  std::vector<Open> open_;
  std::map<std::string, Anchored> anchors_;
  std::size_t weight_ = 0;
  std::size_t aliased_ = 0;
  bool has_document_ = false;
};

class YamlWriter {
public:
  YamlWriter() {
    yaml_emitter_initialize(&emitter_);
    yaml_emitter_set_unicode(&emitter_, 1);
    yaml_emitter_set_width(&emitter_, -1);
    const auto append = [](void* target, unsigned char* bytes, std::size_t size) {
      static_cast<std::string*>(target)->append(reinterpret_cast<const char*>(bytes), size);
      return 1;
    };
    yaml_emitter_set_output(&emitter_, append, &text_);
  }
  YamlWriter(const YamlWriter&) = delete;
  YamlWriter& operator=(const YamlWriter&) = delete;
  ~YamlWriter() { yaml_emitter_delete(&emitter_); }

  std::string write_document(const Value& value) {
    emit(yaml_stream_start_event_initialize, YAML_UTF8_ENCODING);
    emit(yaml_document_start_event_initialize, nullptr, nullptr, nullptr, 1);
    write(value);
    emit(yaml_document_end_event_initialize, 1);
    yaml_emitter_flush(&emitter_);
    return std::move(text_);
  }

private:
  template <class F, class... Details> void emit(F initialize, Details... details) {
    yaml_event_t event{};
    if (initialize(&event, details...) == 0 || yaml_emitter_emit(&emitter_, &event) == 0) {
      throw Error("could not write the value as YAML");
    }
  }

  void write(const Value& value) {
    if (value.is(Kind::Array)) {
      emit(yaml_sequence_start_event_initialize, nullptr, nullptr, 1, YAML_ANY_SEQUENCE_STYLE);
      for (const Value& item : value.as<Array>()) {
        write(item);
      }
      emit(yaml_sequence_end_event_initialize);
    } else if (value.is(Kind::Dict)) {
      emit(yaml_mapping_start_event_initialize, nullptr, nullptr, 1, YAML_ANY_MAPPING_STYLE);
      for (const Dict::Entry& entry : value.as<Dict>()) {
        write(entry.key);
        write(entry.value);
      }
      emit(yaml_mapping_end_event_initialize);
    } else {
      const std::string text = spelling_of(value);
      emit(yaml_scalar_event_initialize, nullptr, nullptr,
           reinterpret_cast<const yaml_char_t*>(text.data()), static_cast<int>(text.size()), 1, 1,
           style_of(value));
    }
  }

  static std::string spelling_of(const Value& value) {
    switch (value.kind()) {
    case Kind::None: return "null";
    case Kind::Bool: return value.as_bool() ? "true" : "false";
    case Kind::Int: return concat(value.as_int());
    case Kind::Str: return std::string(value.as_text());
    default: break;
    }
    const double number = value.as_float();
    return std::isfinite(number) ? short_float(number)
           : std::isnan(number)  ? ".nan"
           : number < 0          ? "-.inf"
                                 : ".inf";
  }

  static yaml_scalar_style_t style_of(const Value& value) {
    if (!value.is(Kind::Str)) {
      return YAML_PLAIN_SCALAR_STYLE;
    }
    if (value.as_text().find('\n') != std::string_view::npos) {
      return YAML_LITERAL_SCALAR_STYLE;
    }
    const bool is_ambiguous =
        !resolve_scalar(value.as_text()).is(Kind::Str) || is_zero_padded(value.as_text());
    return is_ambiguous ? YAML_SINGLE_QUOTED_SCALAR_STYLE : YAML_ANY_SCALAR_STYLE;
  }

  yaml_emitter_t emitter_{};
  std::string text_;
};

} // namespace

Value read_yaml(const Loaded& source) { return YamlReader(source).read(); }

std::string write_yaml(const Value& plain) { return YamlWriter().write_document(plain); }

} // namespace quoin::plugins
