#pragma once

#include <quoin/cast.h>

namespace quoin {

/// The typed name of an element's field:
///
///     inline constexpr Name element{"heading"};
///     inline constexpr Field<Positive> depth{element, "depth"};
///
/// It is only a pair of integers, so any plugin can name any element's field without linking to
/// it. A name that starts with `#` is internal: documents can neither see nor set it.
template <class T> struct Field {
  using Native = T;
  constexpr Field(Id owner, const char* field_name) : element(owner), name(field_name) {}
  /// The field of the same name on a sibling element, such as `table` for `grid`.
  constexpr Field of(Id sibling) const { return {sibling, name.text}; }

  Id element;
  Name name;
};

/// Keeps a field's value in its native form, so that reading it converts nothing.
template <class T> class PackedAs final : public Packed {
public:
  explicit PackedAs(T native) : held(std::move(native)) {}
  const std::type_info& native_type() const override { return typeid(T); }
  Value reveal() const override {
    if constexpr (Castable<T>) {
      return to_value(held);
    }
    return {};
  }
  Hash hash() const override {
    if (hash_ == 0) {
      if constexpr (Castable<T> && !requires { held.hash(); }) {
        hash_ = reveal().hash();
      } else {
        hash_ = hash_of(held);
      }
    }
    return hash_;
  }

  T held;

private:
  mutable Hash hash_ = 0;
};

/// Turns a native value into the form in which content and styles store it.
template <class T> Value pack(T native) {
  if constexpr (requires { typename Cast<T>::EmptyState; }) {
    return native.has_value() ? pack(*std::move(native)) : Value(typename Cast<T>::EmptyState());
  } else if constexpr (!Castable<T> || requires { Cast<T>::packed; }) {
    return {Kind::Packed, make_ref<PackedAs<T>>(std::move(native))};
  } else {
    return to_value(native);
  }
}

/// Borrows a stored value that was packed as a T; null for any other.
template <class T> const T* peek(const Value& stored) {
  const bool matches = stored.is(Kind::Packed) && stored.node<Packed>().native_type() == typeid(T);
  return matches ? &stored.node<PackedAs<T>>().held : nullptr;
}

/// The reverse of `pack`. It also takes the value as a document would write it, so a plugin can set
/// a field whose native type it does not know.
template <class T> T unpack(const Value& stored) {
  if constexpr (requires { typename Cast<T>::EmptyState; }) {
    const bool empty = Cast<typename Cast<T>::EmptyState>::accepts(stored);
    return empty ? T() : T(std::in_place, unpack<typename Cast<T>::Inner>(stored));
  } else if constexpr (!Castable<T> || requires { Cast<T>::packed; }) {
    if (const T* native = peek<T>(stored)) {
      return *native;
    }
    if constexpr (Castable<T>) {
      return cast<T>(stored.reveal());
    }
    throw Error("an internal field holds a value of the wrong type");
  } else {
    return stored.is(Kind::Packed) ? cast<T>(stored.reveal()) : cast<T>(stored);
  }
}

} // namespace quoin
