#pragma once

#include <quoin/alignment.h>
#include <quoin/error.h>
#include <quoin/ref.h>
#include <quoin/units.h>

#include <compare>
#include <concepts>
#include <cstring>
#include <optional>
#include <string>
#include <string_view>
#include <typeinfo>

namespace quoin {

class Library;
class Value;

/// The identity of a type that documents can see. Define each as a `constexpr` object.
struct Type {
  /// As documents write it: `int`.
  Name name;
  /// As messages write it: `integer`.
  const char* title;
  constexpr bool operator==(const Type& other) const {
    return name.number() == other.name.number();
  }
};

/// The language's `none` and `auto`.
struct None {
  bool operator==(const None&) const = default;
};
struct Auto {
  bool operator==(const Auto&) const = default;
};

/// How a value is held. Types that plugins add, and the rarer built-in ones, are all `Object`.
enum class Kind : std::uint8_t {
  None,
  Auto,
  Bool,
  Int,
  Float,
  Length,
  Angle,
  Ratio,
  Relative,
  Fraction,
  Direction,
  Alignment,
  Type,
  Str,
  Label,
  Bytes,
  Content,
  Array,
  Dict,
  Func,
  Module,
  Styles,
  Object,
  /// A field's value in its native form. Documents never see one: see `reveal`.
  Packed,
};

/// The type of all values of `kind`, which is neither `Object` nor `Packed`.
QUOIN_API const Type& type_of(Kind kind);

/// `Affirm` is the unary plus.
enum class Operator : std::uint8_t { Negate, Affirm, Add, Subtract, Multiply, Divide };

/// A value of a type that has no `Kind` of its own. `Boxed` (cast.h) implements this for any class.
class QUOIN_API Object : public Counted {
public:
  virtual const Type& type() const = 0;
  virtual std::string repr(const Library& library) const = 0;
  /// The text that markup shows for it, where that is not its `repr` as code.
  virtual std::optional<std::string> display() const = 0;
  virtual Hash hash() const = 0;
  /// `other` may be of any type.
  virtual bool equals(const Value& other) const = 0;
  /// How this compares to `other`, of any type; nothing where the two have no order.
  virtual std::optional<std::partial_ordering> compare(const Value& other) const = 0;
  /// The value of `object.name`, if there is such a field.
  virtual std::optional<Value> field(std::string_view name) const = 0;
  /// Applies an operator of which this is an operand, if it can. A unary operator has only `left`.
  virtual std::optional<Value> operate(Operator op, const Value& left,
                                       const Value& right) const = 0;
};

/// The payload of `Kind::Packed`.
class QUOIN_API Packed : public Counted {
public:
  virtual const std::type_info& native_type() const = 0;
  /// The value as documents see it.
  virtual Value reveal() const = 0;
  virtual Hash hash() const = 0;
};

/// A class such as `Array` or `Content`: one counted pointer, which a value holds as it is.
template <class T>
concept Handle = requires(T handle) {
  { T::kind } -> std::convertible_to<Kind>;
  handle.node();
};

/// Any value of the language, in sixteen bytes. Copies share what is on the heap until one of them
/// is changed.
class QUOIN_API Value {
public:
  Value() = default;
  Value(None /*none*/) {}
  Value(Auto /*automatic*/) : Value(Kind::Auto, 0) {}
  template <std::same_as<bool> T> Value(T truth) : Value(Kind::Bool, truth ? 1 : 0) {}
  template <std::integral T>
    requires(sizeof(T) > 1)
  Value(T number) : Value(Kind::Int, static_cast<std::uint64_t>(number)) {}
  Value(double number) : Value(Kind::Float, bits(number)) {}
  Value(Abs length) : Value(Kind::Length, bits(length.raw())) {}
  Value(Em length) : Value(Length(length)) {}
  Value(Length length);
  Value(Rel length);
  Value(Angle angle) : Value(Kind::Angle, bits(angle.raw())) {}
  Value(Ratio ratio) : Value(Kind::Ratio, bits(ratio.raw())) {}
  Value(Fr fraction) : Value(Kind::Fraction, bits(fraction.raw())) {}
  Value(Dir dir) : Value(Kind::Direction, static_cast<std::uint64_t>(dir)) {}
  Value(Alignment alignment) : Value(Kind::Alignment, std::bit_cast<std::uint16_t>(alignment)) {}
  Value(const Type& type) : Value(Kind::Type, reinterpret_cast<std::uintptr_t>(&type)) {}
  /// Text must be valid UTF-8.
  Value(std::string_view text);
  Value(const std::string& text) : Value(std::string_view(text)) {}
  Value(const char* text) : Value(std::string_view(text)) {}
  template <Handle T> Value(T handle) : Value(T::kind, std::move(handle.node())) {}
  /// `node` must be of the class that `kind` stands for.
  template <class Node>
  Value(Kind kind, Ref<Node> node) : Value(kind, reinterpret_cast<std::uintptr_t>(node.leak())) {
    head_ |= on_heap;
  }

  Value(const Value& other) noexcept : head_(other.head_), body_(other.body_) {
    if (is_on_heap()) {
      counted()->retain();
    }
  }
  Value(Value&& other) noexcept : head_(std::exchange(other.head_, 0)), body_(other.body_) {}
  Value& operator=(Value other) noexcept {
    std::swap(head_, other.head_);
    std::swap(body_, other.body_);
    return *this;
  }
  ~Value() {
    if (is_on_heap()) {
      counted()->release();
    }
  }

  Kind kind() const { return static_cast<Kind>(head_ & kind_mask); }
  bool is(Kind wanted) const { return kind() == wanted; }
  bool is_none() const { return is(Kind::None); }
  bool is_auto() const { return is(Kind::Auto); }
  /// As documents see it.
  const Type& type() const;

  // Each of these requires a value of that kind. `cast` (cast.h) checks and converts.
  bool as_bool() const { return body_ != 0; }
  std::int64_t as_int() const { return static_cast<std::int64_t>(body_); }
  double as_float() const { return std::bit_cast<double>(body_); }
  Angle as_angle() const { return Angle::from_raw(as_float()); }
  Ratio as_ratio() const { return Ratio(as_float()); }
  Fr as_fraction() const { return Fr(as_float()); }
  Length as_length() const { return as_relative().fixed; }
  /// Also takes a length or a ratio.
  Rel as_relative() const;
  Dir as_direction() const { return static_cast<Dir>(body_); }
  Alignment as_alignment() const {
    return std::bit_cast<Alignment>(static_cast<std::uint16_t>(body_));
  }
  const Type& as_type() const { return *std::bit_cast<const Type*>(body_); }
  /// The text of a string or label. It lives as long as this very object stays unchanged and
  /// unmoved, since short text is stored inside it.
  std::string_view as_text() const {
    if (is_on_heap()) {
      return node<Text>().view();
    }
    return {reinterpret_cast<const char*>(this) + 2, (head_ >> 8) & 0xFF};
  }
  const Object& as_object() const { return node<Object>(); }
  template <Handle T> T as() const& { return Value(*this).as<T>(); }
  template <Handle T> T as() && {
    head_ = 0;
    return T(Ref<typename T::Node>::adopt(counted()));
  }
  /// Borrows what is on the heap.
  template <class Node> const Node& node() const { return static_cast<const Node&>(*counted()); }

  /// The value as documents see it: itself, unless it is packed.
  Value reveal() const { return is(Kind::Packed) ? node<Packed>().reveal() : *this; }
  /// Values with equal hashes behave alike; `1` and `1.0` are equal but hash differently.
  Hash hash() const;
  /// The language's `==`.
  friend QUOIN_API bool operator==(const Value& left, const Value& right);

private:
  friend class Str;
  friend class Label;

  /// Long text. The characters follow the node.
  struct Text final : Counted {
    std::uint32_t size = 0;
    std::uint32_t capacity = 0;
    std::string_view view() const { return {reinterpret_cast<const char*>(this + 1), size}; }
    static void operator delete(void* memory) { ::operator delete(memory); }
  };

  static constexpr std::uint64_t kind_mask = 0x7F;
  static constexpr std::uint64_t on_heap = 0x80;
  static constexpr std::size_t short_text = 14;

  Value(Kind kind, std::uint64_t body) : head_(static_cast<std::uint64_t>(kind)), body_(body) {}
  static std::uint64_t bits(double number) { return std::bit_cast<std::uint64_t>(number); }
  bool is_on_heap() const { return (head_ & on_heap) != 0; }
  const Counted* counted() const { return std::bit_cast<const Counted*>(body_); }
  void set_kind(Kind kind) { head_ = (head_ & ~kind_mask) | static_cast<std::uint64_t>(kind); }

  std::uint64_t head_ = 0;
  std::uint64_t body_ = 0;
};

static_assert(sizeof(Value) == 16 && std::endian::native == std::endian::little);

/// A string. Up to fourteen bytes are stored in place, so names compare as two integers.
class QUOIN_API Str {
public:
  Str() { value_.set_kind(Kind::Str); }
  Str(std::string_view text) : value_(text) {}
  Str(const std::string& text) : value_(text) {}
  Str(const char* text) : value_(text) {}
  /// `text` must be a string or a label.
  static Str of(Value text) {
    Str result;
    result.value_ = std::move(text);
    result.value_.set_kind(Kind::Str);
    return result;
  }

  /// Valid while this very object stays unchanged and unmoved.
  std::string_view view() const { return value_.as_text(); }
  operator std::string_view() const { return view(); }
  operator Value() const& { return value_; }
  operator Value() && { return std::exchange(value_, Str().value_); }
  std::string string() const { return std::string(view()); }
  std::size_t size() const { return view().size(); }
  bool empty() const { return size() == 0; }
  /// Throws past `limits::string_bytes`.
  void append(std::string_view more);
  Hash hash() const {
    return value_.is_on_heap() ? hash_bytes(view()) : mix(value_.head_ >> 8, value_.body_);
  }

  bool operator==(const Str& other) const {
    if (value_.head_ != other.value_.head_) {
      return false;
    }
    return value_.body_ == other.value_.body_ || (value_.is_on_heap() && view() == other.view());
  }
  bool operator==(const char* other) const { return view() == other; }
  bool operator==(std::string_view other) const { return view() == other; }

private:
  Value value_;
};

/// The name between `<` and `>`.
class Label {
public:
  explicit Label(Str name) : name_(std::move(name)) {}
  const Str& name() const { return name_; }
  operator Value() const {
    Value result = name_;
    result.set_kind(Kind::Label);
    return result;
  }
  Hash hash() const { return name_.hash(); }
  bool operator==(const Label&) const = default;

private:
  Str name_;
};

} // namespace quoin
