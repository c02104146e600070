#pragma once

#include <quoin/api.h>

#include <bit>
#include <cstdint>
#include <optional>
#include <string_view>
#include <type_traits>
#include <variant>

namespace quoin {

/// A fingerprint. Caches treat things with equal hashes as equal.
using Hash = std::uint64_t;

QUOIN_API Hash hash_bytes(std::string_view bytes);

/// Extends `seed` by `next`; the order matters.
constexpr Hash mix(Hash seed, std::uint64_t next) {
  Hash state = (std::rotl(seed, 23) + 0x9e3779b97f4a7c15U) * 0xd1342543de82ef95U ^ next;
  state = (state ^ (state >> 32)) * 0xbf58476d1ce4e5b9U;
  return state ^ (state >> 29);
}

/// Hashes numbers, enumerators, text, optionals, variants, ranges and what has a `hash()`.
template <class T> Hash hash_of(const T& value) {
  if constexpr (requires { value.hash(); }) {
    return value.hash();
  } else if constexpr (std::is_floating_point_v<T>) {
    return std::bit_cast<std::uint64_t>(static_cast<double>(value));
  } else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
    return static_cast<std::uint64_t>(value);
  } else if constexpr (std::is_convertible_v<T, std::string_view>) {
    return hash_bytes(value);
  } else if constexpr (std::is_pointer_v<T>) {
    return reinterpret_cast<std::uintptr_t>(value);
  } else if constexpr (std::is_empty_v<T>) {
    return 0;
  } else if constexpr (requires { value.has_value(); }) {
    return value.has_value() ? mix(1, hash_of(*value)) : 0;
  } else if constexpr (requires { value.valueless_by_exception(); }) {
    return mix(value.index(), std::visit([](const auto& held) { return hash_of(held); }, value));
  } else if constexpr (requires { value.second; }) {
    return mix(mix(2, hash_of(value.first)), hash_of(value.second));
  } else {
    Hash result = 3;
    for (const auto& item : value) {
      result = mix(result, hash_of(item));
    }
    return result;
  }
}

/// One hash for all parts, in their order.
template <class... Parts> Hash hash_all(const Parts&... parts) {
  Hash result = 0;
  ((result = mix(result, hash_of(parts))), ...);
  return result;
}

/// The integer that stands for the name of an element, field, type, service or target.
///
/// It is computed from the name, at compile time where possible, so plugins agree on it without a
/// shared table. The registry refuses two names with one id.
class Id {
public:
  constexpr Id() = default;
  constexpr explicit Id(std::string_view name) : number_(2166136261U) {
    for (const char letter : name) {
      number_ = (number_ ^ static_cast<unsigned char>(letter)) * 16777619U;
    }
    number_ = (number_ & ~internal_bit) | (name.starts_with('#') ? internal_bit : 0);
  }

  /// Whether the name starts with `#`, which hides a field from documents.
  constexpr bool is_internal() const { return (number_ & internal_bit) != 0; }
  constexpr std::uint32_t number() const { return number_; }
  constexpr Hash hash() const { return number_; }
  constexpr explicit operator bool() const { return number_ != 0; }
  constexpr bool operator==(const Id&) const = default;

private:
  static constexpr std::uint32_t internal_bit = 1U << 31;
  std::uint32_t number_ = 0;
};

/// A name with its id. The text must outlive the compiler, as a literal does.
struct Name : Id {
  constexpr explicit Name(const char* name) : Id(name), text(name) {}
  const char* text;
};

} // namespace quoin
