// What the formats share on their way to and from values.

#include "formats.h"

#include <quoin/limits.h>
#include <quoin/operators.h>
#include <quoin/support/extent.h>

namespace quoin::plugins {
namespace {

void check_depth(std::size_t depth) {
  if (depth >= limits::data_depth) {
    throw Error(
        concat("the data is nested deeper than the limit of ", limits::data_depth, " levels"));
  }
}

struct Simplifier {
  const Library& library;
  Binary bytes;

  Value simplify(const Value& value, std::size_t depth) const {
    check_depth(depth);
    switch (value.kind()) {
    case Kind::None:
    case Kind::Bool:
    case Kind::Int:
    case Kind::Float: return value;
    case Kind::Array: {
      Array items = value.as<Array>();
      for (Value& item : items.edit()) {
        item = simplify(item, depth + 1);
      }
      return items;
    }
    case Kind::Dict: return extend(Dict(), value.as<Dict>(), depth);
    case Kind::Content: {
      const Content content = value.as<Content>();
      return extend(Dict::of({{"func", library.element(content.element()).name()}}),
                    content.reflect_all(library), depth);
    }
    default: break;
    }
    if (value.is(Kind::Bytes) && bytes == Binary::Kept) {
      return value;
    }
    return Cast<Str>::accepts(value) ? cast<Str>(value) : Str(repr(value, library));
  }

  Dict extend(Dict target, const Dict& entries, std::size_t depth) const {
    for (const auto& [key, value] : entries) {
      target.insert(key, simplify(value, depth + 1));
    }
    return target;
  }
};

/// False, with nothing done, unless `given` is a dictionary or an array of them.
bool merge_missing(Dict& target, const Value& given) {
  const Array sources = given.is(Kind::Array) ? given.as<Array>() : Array::of({given});
  if (!std::ranges::all_of(sources, [](const Value& source) { return source.is(Kind::Dict); })) {
    return false;
  }
  for (const Value& source : sources) {
    for (const auto& [key, value] : source.as<Dict>()) {
      if (target.find(key) == nullptr) {
        target.insert(key, value);
      }
    }
  }
  return true;
}

} // namespace

Value to_plain(const Value& value, const Library& library, Binary bytes) {
  check_extent(value);
  return Simplifier{library, bytes}.simplify(value, 0);
}

std::string short_float(double number) {
  const bool is_small = std::fabs(number) >= 1e-5 && std::fabs(number) < 1;
  return is_small ? format_number(number) : repr_float(number);
}

std::string quoted(std::string_view text) {
  constexpr std::string_view escaped = "\"\\\b\f\n\r\t";
  constexpr std::string_view escape_letters = "\"\\bfnrt";
  std::string result = "\"";
  for (const char letter : text) {
    if (const std::size_t index = escaped.find(letter); index != std::string_view::npos) {
      result += concat('\\', escape_letters[index]);
    } else if (static_cast<unsigned char>(letter) < 0x20) {
      result += concat(letter < 0x10 ? "\\u000" : "\\u00", display_int(letter, 16));
    } else {
      result += letter;
    }
  }
  return result + '"';
}

void ValueBuilder::open(Kind collection) {
  check_depth(depth());
  if (expects_key()) {
    throw Error(concat("expected a string as a key, found ", type_of(collection).title));
  }
  open_.push_back(collection == Kind::Array ? Open{Array(), {}} : Open{Dict(), {}});
}

const Value& ValueBuilder::close() {
  latest_ = std::visit([](auto& collection) { return Value(std::move(collection)); },
                       open_.back().collection);
  open_.pop_back();
  store(latest_);
  return latest_;
}

void ValueBuilder::add(Value value) {
  if (!expects_key()) {
    store(std::move(value));
  } else if (value.is(Kind::Str)) {
    open_.back().key = Str::of(std::move(value));
  } else {
    throw Error(concat("expected a string as a key, found ", value.type().title));
  }
}

void ValueBuilder::add_merge_key() {
  add("<<");
  open_.back().merges = true;
}

void ValueBuilder::store(Value value) {
  if (open_.empty()) {
    latest_ = std::move(value);
  } else if (auto* array = std::get_if<Array>(&open_.back().collection)) {
    array->push(std::move(value));
  } else if (std::exchange(open_.back().merges, false) &&
             merge_missing(std::get<Dict>(open_.back().collection), value)) {
    open_.back().key.reset();
  } else {
    std::get<Dict>(open_.back().collection)
        .insert(std::exchange(open_.back().key, std::nullopt).value_or(Str()), std::move(value));
  }
}

} // namespace quoin::plugins
