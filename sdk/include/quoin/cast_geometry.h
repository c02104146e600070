#pragma once

#include <quoin/cast.h>
#include <quoin/geometry.h>

#include <algorithm>

/// How documents write values by axis, by side and by corner.
namespace quoin {

/// Sides of which a set rule may give only some: one value, or a dictionary with the keys `left`,
/// `top`, `right`, `bottom`, `x`, `y` and `rest`.
template <class T> using PartialSides = Sides<Given<T>>;
/// Likewise for corners, with the keys `top-left` and so on, the four sides, and `rest`.
template <class T> using PartialCorners = Corners<Given<T>>;

/// An array of two.
template <Castable T> struct Cast<Axes<T>> : CastKinds<Kind::Array> {
  static constexpr bool packed = true;
  static Axes<T> from_value(const Value& value) {
    const Array pair = value.as<Array>();
    if (pair.size() != 2) {
      throw Error(concat("expected an array of two items, x and y, found ", pair.size()));
    }
    return {cast<T>(pair[0]), cast<T>(pair[1])};
  }
  static Value to_value(const Axes<T>& native) {
    return Array::of({quoin::to_value(native.x), quoin::to_value(native.y)});
  }
};

/// What sides and corners share. `Layout` gives the dictionary's keys.
template <class Four, class T, class Layout> struct CastFour {
  static constexpr bool packed = true;
  static void describe(Expected& expected) {
    Cast<T>::describe(expected);
    Cast<Dict>::describe(expected);
  }
  static bool accepts(const Value& value) {
    return value.is(Kind::Dict) || Cast<T>::accepts(value);
  }

  static Four from_value(const Value& value) {
    if (value.is(Kind::Dict)) {
      const Dict dict = value.as<Dict>();
      const bool names_a_part = std::any_of(Layout::keys.begin(), Layout::keys.end(),
                                            [&](std::string_view key) { return dict.find(key); });
      if (dict.empty() || names_a_part || !Cast<T>::accepts(value)) {
        dict.expect_keys(Layout::keys);
        return {pick(dict, 0), pick(dict, 1), pick(dict, 2), pick(dict, 3)};
      }
    }
    return Four::all(Given<T>(std::in_place, cast<T>(value)));
  }

  static Value to_value(const Four& native) {
    const auto& [first, second, third, fourth] = native;
    if (first.has_value() && native.is_uniform()) {
      return quoin::to_value(*first);
    }
    Dict dict;
    std::size_t index = 0;
    for (const Given<T>* part : {&first, &second, &third, &fourth}) {
      if (part->has_value()) {
        dict.insert(Layout::lookups[index][0], quoin::to_value(**part));
      }
      ++index;
    }
    return dict;
  }

  static Four fold(const Four& inner, const Four& outer) {
    const auto& [inner_0, inner_1, inner_2, inner_3] = inner;
    const auto& [outer_0, outer_1, outer_2, outer_3] = outer;
    return {quoin::fold(inner_0, outer_0), quoin::fold(inner_1, outer_1),
            quoin::fold(inner_2, outer_2), quoin::fold(inner_3, outer_3)};
  }

private:
  static Given<T> pick(const Dict& dict, std::size_t part) {
    for (const char* key : Layout::lookups[part]) {
      if (dict.find(key) != nullptr) {
        return cast_key<T>(dict, key);
      }
    }
    return {};
  }
};

/// For each part, `lookups` lists the keys that can give it, the strongest first.
struct SideKeys {
  static constexpr std::array<std::string_view, 7> keys{"left", "top", "right", "bottom",
                                                        "x",    "y",   "rest"};
  static constexpr const char* lookups[4][3] = {
      {"left", "x", "rest"}, {"top", "y", "rest"}, {"right", "x", "rest"}, {"bottom", "y", "rest"}};
};

struct CornerKeys {
  static constexpr std::array<std::string_view, 9> keys{"top-left",    "top-right", "bottom-right",
                                                        "bottom-left", "left",      "top",
                                                        "right",       "bottom",    "rest"};
  static constexpr const char* lookups[4][4] = {{"top-left", "top", "left", "rest"},
                                                {"top-right", "top", "right", "rest"},
                                                {"bottom-right", "bottom", "right", "rest"},
                                                {"bottom-left", "bottom", "left", "rest"}};
};

template <class T> struct Cast<PartialSides<T>> : CastFour<PartialSides<T>, T, SideKeys> {};
template <class T> struct Cast<PartialCorners<T>> : CastFour<PartialCorners<T>, T, CornerKeys> {};

} // namespace quoin
