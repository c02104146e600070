#pragma once

#include <quoin/collections.h>

#include <array>
#include <variant>

/// Conversions between the language's values and C++ types.
///
/// `Cast<T>` covers the built-in types, `std::optional<T>` (`none` or a T), `Smart<T>` (`auto` or a
/// T), `std::vector<T>` (an array) and `std::variant` (the first alternative that accepts).
///
/// An **enumeration** is written as a string once its namespace names the enumerators in order:
///
///     constexpr auto choices(Cap) { return std::array{"butt", "round", "square"}; }
///
/// A **class that documents write with existing types** has these members:
///
///     static void describe(Expected& expected);     // what is accepted, for messages
///     static bool accepts(const Value& value);      // by type alone
///     static T from_value(const Value& value);      // may throw on a closer look
///     Value to_value() const;
///     T fold(const T& outer) const;                 // optional: merges nested set rules
///
/// A **class that is a type of its own** has `static constexpr Type type`, `repr(library)`,
/// `hash()` and `==`, and optionally `display`, `field`, `compare`, `equals` and a static `operate`
/// as in `Object`. It may add `describe`, `accepts` and `from_value` to take other types too.
///
/// A class with none of this but `hash()` can still be the type of an internal field.
namespace quoin {

/// A setting that may be `auto`, which is the empty state.
template <class T> struct Smart : std::optional<T> {
  using std::optional<T>::optional;
  constexpr Smart() = default;
  constexpr Smart(Auto /*automatic*/) {}
  constexpr bool is_auto() const { return !this->has_value(); }
  bool operator==(const Smart& other) const {
    return is_auto() ? other.is_auto() : !other.is_auto() && **this == *other;
  }
};

/// An argument or dictionary key that may be left out, which is the empty state.
template <class T> struct Given : std::optional<T> {
  using std::optional<T>::optional;
  bool operator==(const Given& other) const {
    return this->has_value() ? other.has_value() && **this == *other : !other.has_value();
  }
};

/// A list that may also be written as its only item.
template <class T> struct OneOrMany : std::vector<T> {
  using std::vector<T>::vector;
};

/// An integer with a lower bound.
template <std::int64_t Minimum> struct AtLeast {
  std::int64_t number = Minimum;
  constexpr AtLeast(std::int64_t value = Minimum) : number(value) {}
  constexpr operator std::int64_t() const { return number; }
  Hash hash() const { return hash_of(number); }
};
using Natural = AtLeast<0>;
using Positive = AtLeast<1>;

/// The alternatives that a conversion accepts, as a message lists them.
using Expected = std::vector<std::string>;

/// Throws "expected ..., found ...".
[[noreturn]] QUOIN_API void fail_cast(const Value& found, void (*describe)(Expected&));

template <class T> struct Cast {};

/// Whether documents can write a T.
template <class T>
concept Castable = requires(Value value) { Cast<T>::from_value(value); };

/// Throws unless `value` can be a T. The error has no span: see `at`.
template <class T> T cast(const Value& value) {
  if (!Cast<T>::accepts(value)) {
    fail_cast(value, &Cast<T>::describe);
  }
  return Cast<T>::from_value(value);
}

/// The value as documents see it.
template <class T> Value to_value(const T& native) {
  if constexpr (requires { Cast<T>::to_value(native); }) {
    return Cast<T>::to_value(native);
  } else {
    return Value(native);
  }
}

/// Merges the value of an inner set rule with that of an outer one.
template <class T> T fold(const T& inner, const T& outer) {
  if constexpr (requires { inner.fold(outer); }) {
    return inner.fold(outer);
  } else if constexpr (requires { Cast<T>::fold(inner, outer); }) {
    return Cast<T>::fold(inner, outer);
  } else {
    return inner;
  }
}

/// The value under `key` as a T, if it is there.
template <class T> Given<T> cast_key(const Dict& dict, const Str& key) {
  const Value* value = dict.find(key);
  return value != nullptr ? Given<T>(std::in_place, cast<T>(*value)) : Given<T>();
}

/// A class that is a type of its own.
template <class T>
concept ScriptType = std::same_as<decltype(T::type), const Type>;

/// Borrows the T inside `value`; null for a value of another type.
template <ScriptType T> const T* unbox(const Value& value);

/// Holds a class that is a type of its own.
template <class T> class Boxed final : public Object {
public:
  explicit Boxed(T native) : held(std::move(native)) {}
  const Type& type() const override { return T::type; }
  std::string repr(const Library& library) const override { return held.repr(library); }
  std::optional<std::string> display() const override {
    if constexpr (requires { held.display(); }) {
      return held.display();
    }
    return std::nullopt;
  }
  Hash hash() const override { return held.hash(); }
  bool equals(const Value& other) const override {
    if constexpr (requires { held.equals(other); }) {
      return held.equals(other);
    } else {
      const T* same = unbox<T>(other);
      return same != nullptr && held == *same;
    }
  }
  std::optional<std::partial_ordering> compare(const Value& other) const override {
    if constexpr (requires { held.compare(other); }) {
      return held.compare(other);
    }
    return std::nullopt;
  }
  std::optional<Value> field(std::string_view name) const override {
    if constexpr (requires { held.field(name); }) {
      return held.field(name);
    }
    return std::nullopt;
  }
  std::optional<Value> operate(Operator op, const Value& left, const Value& right) const override {
    if constexpr (requires { T::operate(op, left, right); }) {
      return T::operate(op, left, right);
    }
    return std::nullopt;
  }

  T held;
};

template <ScriptType T> const T* unbox(const Value& value) {
  const bool matches = value.is(Kind::Object) && value.as_object().type() == T::type;
  return matches ? &value.node<Boxed<T>>().held : nullptr;
}

template <class T>
  requires(!ScriptType<T> && !Handle<T> && requires(Value value) { T::from_value(value); })
struct Cast<T> {
  static constexpr bool packed = true;
  static void describe(Expected& expected) { T::describe(expected); }
  static bool accepts(const Value& value) { return T::accepts(value); }
  static T from_value(const Value& value) { return T::from_value(value); }
  static Value to_value(const T& native) { return native.to_value(); }
};

template <ScriptType T> struct Cast<T> {
  static constexpr bool takes_others = requires(Value value) { T::from_value(value); };
  static void describe(Expected& expected) {
    if constexpr (takes_others) {
      T::describe(expected);
    }
    expected.emplace_back(T::type.title);
  }
  static bool accepts(const Value& value) {
    if constexpr (takes_others) {
      return unbox<T>(value) != nullptr || T::accepts(value);
    }
    return unbox<T>(value) != nullptr;
  }
  static T from_value(const Value& value) {
    if constexpr (takes_others) {
      if (unbox<T>(value) == nullptr) {
        return T::from_value(value);
      }
    }
    return value.node<Boxed<T>>().held;
  }
  static Value to_value(const T& native) { return {Kind::Object, make_ref<Boxed<T>>(native)}; }
};

/// The part of a `Cast` that accepts the given kinds and is named after the first.
template <Kind First, Kind... Others> struct CastKinds {
  static void describe(Expected& expected) { expected.emplace_back(type_of(First).title); }
  static bool accepts(const Value& value) { return (value.is(First) || ... || value.is(Others)); }
};

template <class T, auto Read, Kind... Kinds> struct CastDirect : CastKinds<Kinds...> {
  static T from_value(const Value& value) { return (value.*Read)(); }
};

template <> struct Cast<bool> : CastDirect<bool, &Value::as_bool, Kind::Bool> {};
template <> struct Cast<std::int64_t> : CastDirect<std::int64_t, &Value::as_int, Kind::Int> {};
template <> struct Cast<Length> : CastDirect<Length, &Value::as_length, Kind::Length> {};
template <> struct Cast<Angle> : CastDirect<Angle, &Value::as_angle, Kind::Angle> {};
template <> struct Cast<Ratio> : CastDirect<Ratio, &Value::as_ratio, Kind::Ratio> {};
template <> struct Cast<Fr> : CastDirect<Fr, &Value::as_fraction, Kind::Fraction> {};
template <> struct Cast<Dir> : CastDirect<Dir, &Value::as_direction, Kind::Direction> {};
template <>
struct Cast<Alignment> : CastDirect<Alignment, &Value::as_alignment, Kind::Alignment> {};
template <>
struct Cast<Rel> : CastDirect<Rel, &Value::as_relative, Kind::Relative, Kind::Length, Kind::Ratio> {
};

template <> struct Cast<Value> {
  static void describe(Expected& expected) { expected.emplace_back("anything"); }
  static bool accepts(const Value& /*value*/) { return true; }
  static Value from_value(const Value& value) { return value; }
};

template <> struct Cast<None> : CastKinds<Kind::None> {
  static None from_value(const Value& /*value*/) { return {}; }
};

template <> struct Cast<Auto> : CastKinds<Kind::Auto> {
  static Auto from_value(const Value& /*value*/) { return {}; }
};

template <> struct Cast<double> : CastKinds<Kind::Float, Kind::Int> {
  static double from_value(const Value& value) {
    return value.is(Kind::Int) ? static_cast<double>(value.as_int()) : value.as_float();
  }
};

template <> struct Cast<Label> : CastKinds<Kind::Label> {
  static Label from_value(const Value& value) { return Label(Str::of(value)); }
};

/// A symbol is accepted as its text.
template <> struct QUOIN_API Cast<Str> : CastKinds<Kind::Str> {
  static bool accepts(const Value& value);
  static Str from_value(const Value& value);
};

template <std::int64_t Minimum> struct Cast<AtLeast<Minimum>> : CastKinds<Kind::Int> {
  static AtLeast<Minimum> from_value(const Value& value) {
    if (value.as_int() < Minimum) {
      throw Error(concat("expected a number of at least ", Minimum, ", found ", value.as_int()));
    }
    return value.as_int();
  }
  static Value to_value(AtLeast<Minimum> native) { return native.number; }
};

template <Handle T> struct Cast<T> : CastKinds<T::kind> {
  static T from_value(const Value& value) { return value.as<T>(); }
};

template <class T>
  requires(std::is_enum_v<T> && requires(T native) { choices(native); })
struct Cast<T> {
  static constexpr auto names = choices(T{});
  static void describe(Expected& expected) {
    for (const char* name : names) {
      expected.push_back(concat('"', name, '"'));
    }
  }
  static bool accepts(const Value& value) {
    return value.is(Kind::Str) && index_of(value) < names.size();
  }
  static T from_value(const Value& value) { return static_cast<T>(index_of(value)); }
  static Value to_value(T native) { return names[static_cast<std::size_t>(native)]; }

private:
  static std::size_t index_of(const Value& value) {
    std::size_t index = 0;
    while (index < names.size() && value.as_text() != names[index]) {
      ++index;
    }
    return index;
  }
};

/// The `Cast` of a T that may be replaced by `none` or `auto`.
template <class Wrapper, class T, class Empty> struct CastOr {
  using Inner = T;
  using EmptyState = Empty;
  static void describe(Expected& expected) {
    Cast<T>::describe(expected);
    Cast<Empty>::describe(expected);
  }
  static bool accepts(const Value& value) {
    return Cast<Empty>::accepts(value) || Cast<T>::accepts(value);
  }
  static Wrapper from_value(const Value& value) {
    return Cast<Empty>::accepts(value) ? Wrapper()
                                       : Wrapper(std::in_place, Cast<T>::from_value(value));
  }
  static Value to_value(const Wrapper& native) {
    return native.has_value() ? quoin::to_value(*native) : Value(Empty());
  }
  static Wrapper fold(const Wrapper& inner, const Wrapper& outer) {
    const bool both = inner.has_value() && outer.has_value();
    return both ? Wrapper(std::in_place, quoin::fold(*inner, *outer)) : inner;
  }
};

template <Castable T> struct Cast<std::optional<T>> : CastOr<std::optional<T>, T, None> {};
template <Castable T> struct Cast<Smart<T>> : CastOr<Smart<T>, T, Auto> {};

template <class T> struct Cast<Given<T>> {
  static Given<T> fold(const Given<T>& inner, const Given<T>& outer) {
    if (inner.has_value() && outer.has_value()) {
      return Given<T>(std::in_place, quoin::fold(*inner, *outer));
    }
    return inner.has_value() ? inner : outer;
  }
};

/// Folding puts the outer items first.
template <Castable T> struct Cast<std::vector<T>> : CastKinds<Kind::Array> {
  static constexpr bool packed = true;
  static std::vector<T> from_value(const Value& value) {
    std::vector<T> items;
    for (const Value& item : value.as<Array>()) {
      items.push_back(cast<T>(item));
    }
    return items;
  }
  static Value to_value(const std::vector<T>& items) {
    Array array = Array::with_capacity(items.size());
    for (const T& item : items) {
      array.push(quoin::to_value(item));
    }
    return array;
  }
  template <class List> static List fold(const List& inner, List outer) {
    outer.insert(outer.end(), inner.begin(), inner.end());
    return outer;
  }
};

template <class T> struct Cast<OneOrMany<T>> : Cast<std::vector<T>> {
  static void describe(Expected& expected) {
    Cast<T>::describe(expected);
    Cast<Array>::describe(expected);
  }
  static bool accepts(const Value& value) {
    return Cast<T>::accepts(value) || value.is(Kind::Array);
  }
  static OneOrMany<T> from_value(const Value& value) {
    const Value list = Cast<T>::accepts(value) ? Value(Array::of({value})) : value;
    const std::vector<T> items = Cast<std::vector<T>>::from_value(list);
    return OneOrMany<T>(items.begin(), items.end());
  }
};

template <Castable... Ts> struct Cast<std::variant<Ts...>> {
  using Variant = std::variant<Ts...>;
  static void describe(Expected& expected) { (Cast<Ts>::describe(expected), ...); }
  static bool accepts(const Value& value) { return (Cast<Ts>::accepts(value) || ...); }
  template <std::size_t Index = 0> static Variant from_value(const Value& value) {
    using Candidate = std::variant_alternative_t<Index, Variant>;
    if constexpr (Index + 1 < sizeof...(Ts)) {
      if (!Cast<Candidate>::accepts(value)) {
        return from_value<Index + 1>(value);
      }
    }
    return Variant(std::in_place_index<Index>, Cast<Candidate>::from_value(value));
  }
  static Value to_value(const Variant& native) {
    return std::visit([](const auto& held) { return quoin::to_value(held); }, native);
  }
};

} // namespace quoin
