// A function for each tag, whose named arguments are its attributes, with the types that suit them.

#include "css.h"
#include "elements.h"
#include "tags.h"

#include <quoin/datetime.h>
#include <quoin/support/names.h>
#include <quoin/support/spelling.h>

namespace quoin::plugins {
namespace {

struct Attribute {
  std::string_view name;
  /// The tags that have it; empty for all.
  std::string_view tags;
  /// The types that it takes, by the names in `value_types`. `yes/no` names the words for a
  /// boolean, and `none=WORD` that for `none`.
  std::string_view types;
  /// The strings that it takes, unless it takes any.
  std::string_view words;
  /// Joins the items of an array; empty if it takes none.
  std::string_view separator;

  bool suits(std::string_view tag) const { return tags.empty() || has_word(tags, tag); }
};

constexpr Attribute known_attributes[] = {
#include "attributes.inc"
};

std::string padded(int number, std::size_t digits) {
  const std::string text = concat(std::abs(number));
  return concat(number < 0 ? "-" : "", std::string(digits - std::min(digits, text.size()), '0'),
                text);
}

std::string write_datetime(const Value& value) {
  const auto moment = cast<Datetime>(value);
  std::string text;
  if (const auto& date = moment.date) {
    text = concat(padded(date->year, 4), '-', padded(date->month, 2), '-', padded(date->day, 2));
  }
  if (const auto& time = moment.time) {
    text += concat(moment.date ? "T" : "", padded(time->hour, 2), ':', padded(time->minute, 2),
                   time->second > 0 ? ':' + padded(time->second, 2) : "");
  }
  return text;
}

std::string write_duration(const Value& value) {
  std::int64_t rest = cast<Duration>(value).seconds;
  std::string text;
  for (const auto& [seconds, unit] :
       {std::pair{604'800, 'w'}, {86'400, 'd'}, {3600, 'h'}, {60, 'm'}, {1, 's'}}) {
    if (rest / seconds != 0) {
      text += concat(text.empty() ? "" : " ", rest / seconds, unit);
    }
    rest %= seconds;
  }
  return text.empty() ? "0s" : text;
}

std::string write_positive_float(const Value& value) {
  if (!(cast<double>(value) > 0)) {
    throw Error(concat("expected a positive number, found ", cast<double>(value)));
  }
  return concat(cast<double>(value));
}

std::string write_character(const Value& value) {
  if (!only_char(cast<Str>(value))) {
    throw Error("expected a single character");
  }
  return cast<Str>(value).string();
}

std::string write_direction(const Value& value) {
  if (value.as_direction() != Dir::Ltr && value.as_direction() != Dir::Rtl) {
    throw Error("expected `ltr` or `rtl`, found a vertical direction");
  }
  return value.as_direction() == Dir::Ltr ? "ltr" : "rtl";
}

std::string write_candidate(const Value& value) {
  const auto image = value.as<Dict>();
  image.expect_keys({"src", "width", "density"});
  const Given<Positive> width = cast_key<Positive>(image, "width");
  const Value* density = image.find("density");
  if (width && density != nullptr) {
    throw Error("an image can have a `width` or a `density`, but not both");
  }
  return concat(cast<Str>(image.at("src")), width ? concat(' ', width->number, 'w')
                                            : density != nullptr
                                                ? concat(' ', write_positive_float(*density), 'x')
                                                : "");
}

std::string write_source_size(const Value& value) {
  const auto size = value.as<Dict>();
  size.expect_keys({"condition", "size"});
  return concat('(', cast<Str>(size.at("condition")), ") ",
                css_length(cast<Length>(size.at("size"))));
}

std::string write_icon_size(const Value& value) {
  const auto sides = cast<std::vector<Natural>>(value);
  if (sides.size() != 2) {
    throw Error(concat("expected a width and a height, found ", sides.size(), " numbers"));
  }
  return concat(sides[0].number, 'x', sides[1].number);
}

struct ValueType {
  std::string_view name;
  void (*describe)(Expected&);
  bool (*accepts)(const Value&);
  std::string (*write)(const Value&);
  /// Whether it only stands in arrays.
  bool is_item = false;
};

template <class T>
constexpr ValueType value_type(std::string_view name, std::string (*write)(const Value&),
                               bool is_item = false) {
  return {name, &Cast<T>::describe, &Cast<T>::accepts, write, is_item};
}

template <class T> std::string write_integer(const Value& value) {
  return concat(static_cast<std::int64_t>(cast<T>(value)));
}

constexpr std::array value_types{
    value_type<Str>("string", [](const Value& value) { return cast<Str>(value).string(); }),
    value_type<Str>("char", write_character),
    value_type<Auto>("auto", [](const Value&) { return std::string("auto"); }),
    value_type<std::int64_t>("integer", write_integer<std::int64_t>),
    value_type<std::int64_t>("natural", write_integer<Natural>),
    value_type<std::int64_t>("positive", write_integer<Positive>),
    value_type<double>("float", [](const Value& value) { return concat(cast<double>(value)); }),
    value_type<double>("positive-float", write_positive_float),
    value_type<Dir>("direction", write_direction),
    value_type<Color>("color", [](const Value& value) { return css_color(cast<Color>(value)); }),
    value_type<Datetime>("datetime", write_datetime),
    value_type<Duration>("duration", write_duration),
    value_type<Dict>("candidate", write_candidate, true),
    value_type<Dict>("source-size", write_source_size, true),
    value_type<Array>("icon-size", write_icon_size, true),
};

[[noreturn]] void refuse(const Attribute& attribute, const Value& value, bool is_item) {
  Expected expected;
  for (const std::string_view type : words_in(attribute.types)) {
    const auto* known = std::ranges::find(value_types, type, &ValueType::name);
    if (known == value_types.end()) {
      expected.emplace_back(type.starts_with("none=") ? "none" : "boolean");
    } else if (is_item || !known->is_item) {
      known->describe(expected);
    }
  }
  for (const std::string_view word : words_in(attribute.words)) {
    expected.push_back(concat('"', word, '"'));
  }
  if (!is_item && !attribute.separator.empty()) {
    expected.emplace_back("array");
  }
  std::string list;
  for (const std::string& one : expected) {
    list += concat(list.empty() ? "" : &one == &expected.back() ? " or " : ", ", one);
  }
  throw Error(concat("expected ", list, ", found ",
                     value.is(Kind::Str) ? concat('"', value.as_text(), '"') : value.type().title));
}

/// Nothing for a flag that is off.
std::optional<std::string> write_single(const Attribute& attribute, const Value& value,
                                        bool is_item) {
  if (value.is(Kind::Str) && has_word(attribute.words, value.as_text())) {
    return std::string(value.as_text());
  }
  for (const std::string_view type : words_in(attribute.types)) {
    const std::size_t slash = type.find('/');
    if (value.is(Kind::Bool) && type == "flag") {
      return value.as_bool() ? std::optional(std::string()) : std::nullopt;
    }
    if (value.is(Kind::Bool) && slash != std::string_view::npos) {
      return std::string(value.as_bool() ? type.substr(0, slash) : type.substr(slash + 1));
    }
    if (value.is_none() && type.starts_with("none=")) {
      return std::string(type.substr(type.find('=') + 1));
    }
    const auto* known = std::ranges::find(value_types, type, &ValueType::name);
    if (known != value_types.end() && (is_item || !known->is_item) && known->accepts(value)) {
      return known->write(value);
    }
  }
  refuse(attribute, value, is_item);
}

std::optional<std::string> write_value(const Attribute& attribute, const Value& value) {
  if (!value.is(Kind::Array) || attribute.separator.empty()) {
    return write_single(attribute, value, false);
  }
  std::string list;
  for (const Value& item : value.as<Array>()) {
    if (item.is(Kind::Str) &&
        item.as_text().find(attribute.separator.front()) != std::string_view::npos) {
      throw Error(concat("an item of `", attribute.name, "` must not contain `",
                         attribute.separator.front(), "`, which parts the items"));
    }
    list += concat(list.empty() ? "" : attribute.separator,
                   write_single(attribute, item, true).value_or(""));
  }
  return list;
}

class TagFunction final : public Func::Node {
public:
  explicit TagFunction(std::string_view tag) : tag_(tag) {}

  Value call(Call& call) const override {
    Dict attributes;
    for (const Argument& argument : call.args.items) {
      if (argument.is_named()) {
        const Attribute& attribute =
            at(argument.span, [&]() -> const Attribute& { return find(argument.name.as_text()); });
        const auto text =
            at(argument.value_span, [&] { return write_value(attribute, argument.value); });
        text ? attributes.insert(attribute.name, *text) : void(attributes.remove(attribute.name));
      }
    }
    std::erase_if(call.args.items, [](const Argument& argument) { return argument.is_named(); });
    Content element =
        Content(html::element, call.span(), 4).with(html::tag, tag_).with(is_written, true);
    if (!attributes.empty()) {
      element.set(html::attributes, attributes);
    }
    if (is_raw_tag(tag_) && is_since_0_15(call) && call.args.count_positional() > 0) {
      const auto code = call.args.expect<Spanned<Str>>("body");
      element.set(html::body, Content::text(code.value, code.span));
    } else if (const Given<Content> body =
                   is_void_tag(tag_) ? Given<Content>() : call.args.eat<Content>()) {
      element.set(html::body, body);
    }
    call.args.finish();
    return element;
  }

  std::string_view name() const override { return tag_; }
  Hash hash() const override { return hash_all(html::element, tag_); }

private:
  const Attribute& find(std::string_view name) const {
    const auto* found = std::ranges::find_if(known_attributes, [&](const Attribute& attribute) {
      return attribute.name == name && attribute.suits(tag_);
    });
    if (found != std::end(known_attributes)) {
      return *found;
    }
    std::vector<std::string> names;
    for (const Attribute& attribute : known_attributes) {
      names.emplace_back(attribute.suits(tag_) ? attribute.name : "");
    }
    throw suggest(Error(concat("`", tag_, "` has no attribute `", name, '`')), name, names)
        .hint("`html.elem` takes any attributes");
  }

  std::string_view tag_;
};

} // namespace

Scope::Supplier typed_functions() {
  return {[](std::string_view name) -> std::optional<Binding> {
            const std::vector<std::string_view> tags = standard_tags();
            const auto found = std::ranges::find(tags, name);
            return found != tags.end()
                       ? std::optional(Binding{name, Func(make_ref<TagFunction>(*found))})
                       : std::nullopt;
          },
          [] {
            const std::vector<std::string_view> tags = standard_tags();
            return std::vector<Str>(tags.begin(), tags.end());
          }};
}

} // namespace quoin::plugins
