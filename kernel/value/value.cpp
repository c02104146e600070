#include <quoin/content.h>
#include <quoin/limits.h>
#include <quoin/scope.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace quoin {
namespace {

/// Which part of a length is stored in place; the others are zero.
enum class Part : std::uint8_t { Abs, Em, Ratio };

constexpr std::uint64_t part_bits(Part part) { return static_cast<std::uint64_t>(part) << 8; }

constexpr Type kind_types[] = {
    {Name("none"), "none"},
    {Name("auto"), "auto"},
    {Name("bool"), "boolean"},
    {Name("int"), "integer"},
    {Name("float"), "float"},
    {Name("length"), "length"},
    {Name("angle"), "angle"},
    {Name("ratio"), "ratio"},
    {Name("relative"), "relative length"},
    {Name("fraction"), "fraction"},
    {Name("direction"), "direction"},
    {Name("alignment"), "alignment"},
    {Name("type"), "type"},
    {Name("str"), "string"},
    {Name("label"), "label"},
    {Name("bytes"), "bytes"},
    {Name("content"), "content"},
    {Name("array"), "array"},
    {Name("dictionary"), "dictionary"},
    {Name("function"), "function"},
    {Name("module"), "module"},
    {Name("styles"), "styles"},
};
static_assert(std::size(kind_types) == static_cast<std::size_t>(Kind::Object));

Hash hash_module(const Module::Node& module) {
  if (module.cached_hash == 0) {
    module.cached_hash = hash_all(module.name, module.scope, module.content);
  }
  return module.cached_hash;
}

bool is_length_like(const Value& value) {
  return value.is(Kind::Length) || value.is(Kind::Ratio) || value.is(Kind::Relative);
}

bool equal_across_kinds(const Value& left, const Value& right) {
  if (left.is(Kind::Packed) || right.is(Kind::Packed)) {
    return left.reveal() == right.reveal();
  }
  if (left.is(Kind::Object)) {
    return left.as_object().equals(right);
  }
  if (right.is(Kind::Object)) {
    return right.as_object().equals(left);
  }
  if (Cast<double>::accepts(left) && Cast<double>::accepts(right)) {
    return Cast<double>::from_value(left) == Cast<double>::from_value(right);
  }
  const bool one_is_relative = left.is(Kind::Relative) || right.is(Kind::Relative);
  return one_is_relative && is_length_like(left) && is_length_like(right) &&
         left.as_relative() == right.as_relative();
}

} // namespace

Hash hash_bytes(std::string_view bytes) { return XXH3_64bits(bytes.data(), bytes.size()); }

const Type& type_of(Kind kind) { return kind_types[static_cast<std::size_t>(kind)]; }

Value::Value(Length length) : Value(Rel(length)) { set_kind(Kind::Length); }

Value::Value(Rel length) : Value(Kind::Relative, bits(length.fixed.abs.raw())) {
  const bool has_abs = !length.fixed.abs.is_zero();
  const bool has_em = !length.fixed.em.is_zero();
  const bool has_ratio = !length.ratio.is_zero();
  if (has_em && !has_abs && !has_ratio) {
    head_ |= part_bits(Part::Em);
    body_ = bits(length.fixed.em.raw());
  } else if (has_ratio && length.fixed.is_zero()) {
    head_ |= part_bits(Part::Ratio);
    body_ = bits(length.ratio.raw());
  } else if (has_em || has_ratio) {
    *this = Value(Kind::Relative, make_ref<Shared<Rel>>(length));
  }
}

Rel Value::as_relative() const {
  if (is_on_heap()) {
    return node<Shared<Rel>>().value;
  }
  const auto part = static_cast<Part>(head_ >> 8);
  if (is(Kind::Ratio) || part == Part::Ratio) {
    return as_ratio();
  }
  return part == Part::Em ? Rel(Em(as_float())) : Rel(Abs::from_raw(as_float()));
}

Value::Value(std::string_view text) : Value(Kind::Str, 0) {
  if (text.size() <= short_text) {
    head_ |= text.size() << 8;
    text.copy(reinterpret_cast<char*>(this) + 2, text.size());
  } else {
    Str whole;
    whole.append(text);
    *this = std::move(whole);
  }
}

void Str::append(std::string_view more) {
  const std::string_view old = view();
  const std::size_t total = old.size() + more.size();
  if (total <= Value::short_text) {
    more.copy(const_cast<char*>(old.data()) + old.size(), more.size());
    value_.head_ += more.size() << 8;
    return;
  }
  if (total > limits::string_bytes) {
    throw Error(
        concat("the string would be longer than the limit of ", limits::string_bytes, " bytes"));
  }
  if (value_.is_on_heap()) {
    auto& text = const_cast<Value::Text&>(value_.node<Value::Text>());
    if (text.is_unique() && total <= text.capacity) {
      more.copy(reinterpret_cast<char*>(&text + 1) + text.size, more.size());
      text.size = total;
      return;
    }
  }
  const std::size_t capacity = std::max(total, old.size() + old.size() / 2);
  auto* grown = new (::operator new(sizeof(Value::Text) + capacity)) Value::Text;
  grown->size = total;
  grown->capacity = capacity;
  old.copy(reinterpret_cast<char*>(grown + 1), old.size());
  more.copy(reinterpret_cast<char*>(grown + 1) + old.size(), more.size());
  value_ = Value(Kind::Str, Ref<Value::Text>(grown));
}

const Type& Value::type() const {
  if (is(Kind::Packed)) {
    return reveal().type();
  }
  return is(Kind::Object) ? as_object().type() : type_of(kind());
}

Hash Value::hash() const {
  const Hash tag = hash_of(kind());
  switch (kind()) {
  case Kind::Length:
  case Kind::Relative: return mix(tag, as_relative().hash());
  case Kind::Type: return mix(tag, as_type().name.hash());
  case Kind::Str:
  case Kind::Label: return is_on_heap() ? mix(tag, hash_bytes(as_text())) : mix(head_, body_);
  case Kind::Bytes: return mix(tag, as<Bytes>().hash());
  case Kind::Content: return as<Content>().hash();
  case Kind::Array: return as<Array>().hash();
  case Kind::Dict: return as<Dict>().hash();
  case Kind::Func: return mix(tag, node<Func::Node>().hash());
  case Kind::Module: return mix(tag, hash_module(node<Module::Node>()));
  case Kind::Styles: return mix(tag, as<Styles>().hash());
  case Kind::Object: return mix(as_object().type().name.hash(), as_object().hash());
  case Kind::Packed: return mix(tag, node<Packed>().hash());
  case Kind::None: return 0;
  default: return mix(tag, body_);
  }
}

bool operator==(const Value& left, const Value& right) {
  if (left.kind() != right.kind() || left.is(Kind::Object) || left.is(Kind::Packed)) {
    return equal_across_kinds(left, right);
  }
  switch (left.kind()) {
  case Kind::None: return true;
  case Kind::Float:
  case Kind::Angle:
  case Kind::Ratio:
  case Kind::Fraction: return left.as_float() == right.as_float();
  case Kind::Length:
  case Kind::Relative: return left.as_relative() == right.as_relative();
  case Kind::Type: return left.as_type() == right.as_type();
  case Kind::Str:
  case Kind::Label: return left.as_text() == right.as_text();
  case Kind::Bytes: return left.as<Bytes>() == right.as<Bytes>();
  case Kind::Content: return left.as<Content>() == right.as<Content>();
  case Kind::Array: return left.as<Array>() == right.as<Array>();
  case Kind::Dict: return left.as<Dict>() == right.as<Dict>();
  case Kind::Func: return left.as<Func>() == right.as<Func>();
  case Kind::Styles: return left.hash() == right.hash();
  default: return left.body_ == right.body_;
  }
}

} // namespace quoin
