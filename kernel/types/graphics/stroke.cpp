#include <quoin/operators.h>
#include <quoin/stroke.h>
#include <quoin/styles.h>

#include <algorithm>

namespace quoin {
namespace {

struct NamedDash {
  std::string_view name;
  /// A digit is a length in points.
  std::string_view pattern;
};

constexpr std::array<NamedDash, 10> named_dashes{{
    {"solid", ""},
    {"dotted", ".2"},
    {"densely-dotted", ".1"},
    {"loosely-dotted", ".4"},
    {"dashed", "33"},
    {"densely-dashed", "32"},
    {"loosely-dashed", "36"},
    {"dash-dotted", "32.2"},
    {"densely-dash-dotted", "31.1"},
    {"loosely-dash-dotted", "34.4"},
}};

constexpr std::array<std::string_view, 6> stroke_keys{"paint", "thickness", "cap",
                                                      "join",  "dash",      "miter-limit"};

const NamedDash* find_dash(std::string_view name) {
  const auto* found = std::ranges::find(named_dashes, name, &NamedDash::name);
  return found != named_dashes.end() ? found : nullptr;
}

std::vector<std::optional<Length>> dash_lengths(const Array& items) {
  std::vector<std::optional<Length>> lengths;
  for (const Value& item : items) {
    if (item.is(Kind::Length)) {
      lengths.emplace_back(item.as_length());
    } else if (item == Value("dot")) {
      lengths.emplace_back();
    } else {
      fail_cast(item, [](Expected& expected) { expected = {"\"dot\"", "length"}; });
    }
  }
  return lengths;
}

template <class T> void take_key(const Dict& dict, const Str& key, Smart<T>& target) {
  target = cast_key<Smart<T>>(dict, key).value_or(Auto());
}

template <class T> Smart<T> or_outer(const Smart<T>& inner, const Smart<T>& outer) {
  return inner.is_auto() ? outer : inner;
}

/// A dash pattern stays on one line, however long it is.
std::string repr_dash(const Dash& dash) {
  std::string items;
  for (const std::optional<Length>& length : dash.lengths) {
    items += concat(items.empty() ? "" : ", ", length ? repr_length(*length) : "\"dot\"");
  }
  return concat("(array: (", items, "), phase: ", repr_length(dash.phase), ')');
}

} // namespace

void Dash::describe(Expected& expected) {
  for (const NamedDash& dash : named_dashes) {
    expected.push_back(repr_text(dash.name));
  }
  Cast<Array>::describe(expected);
  Cast<Dict>::describe(expected);
}

bool Dash::accepts(const Value& value) {
  return value.is(Kind::Array) || value.is(Kind::Dict) ||
         (value.is(Kind::Str) && find_dash(value.as_text()) != nullptr);
}

Dash Dash::from_value(const Value& value) {
  if (value.is(Kind::Array)) {
    return {dash_lengths(value.as<Array>()), {}};
  }
  if (value.is(Kind::Dict)) {
    const Dict dict = value.as<Dict>();
    dict.expect_keys({"array", "phase"});
    return {dash_lengths(cast<Array>(dict.at("array"))),
            cast_key<Length>(dict, "phase").value_or(Length())};
  }
  Dash dash;
  for (const char mark : find_dash(value.as_text())->pattern) {
    dash.lengths.push_back(mark == '.' ? std::nullopt : std::optional<Length>(Abs::pt(mark - '0')));
  }
  return dash;
}

Value Dash::to_value() const {
  Array items;
  for (const std::optional<Length>& length : lengths) {
    items.push(length ? Value(*length) : Value("dot"));
  }
  return Dict::of({{"array", items}, {"phase", phase}});
}

Stroke Stroke::fold(const Stroke& outer) const {
  return {or_outer(paint, outer.paint), or_outer(thickness, outer.thickness),
          or_outer(cap, outer.cap),     or_outer(join, outer.join),
          or_outer(dash, outer.dash),   or_outer(miter_limit, outer.miter_limit)};
}

Stroke Stroke::resolved(const StyleChain& styles) const {
  Stroke result = *this;
  if (thickness) {
    result.thickness = Length(styles.resolve(*thickness));
  }
  if (result.dash && *result.dash) {
    Dash& pattern = **result.dash;
    pattern.phase = styles.resolve(pattern.phase);
    for (std::optional<Length>& length : pattern.lengths) {
      if (length) {
        length = styles.resolve(*length);
      }
    }
  }
  return result;
}

FixedStroke Stroke::fixed(const StyleChain& styles, const FixedStroke& defaults) const {
  FixedStroke result{.paint = paint.value_or(defaults.paint),
                     .thickness = thickness ? styles.resolve(*thickness) : defaults.thickness,
                     .cap = cap.value_or(defaults.cap),
                     .join = join.value_or(defaults.join),
                     .miter_limit = miter_limit.value_or(defaults.miter_limit)};
  if (dash.is_auto()) {
    result.dashes = defaults.dashes;
    result.dash_phase = defaults.dash_phase;
  } else if (const std::optional<Dash>& pattern = *dash) {
    result.dash_phase = styles.resolve(pattern->phase);
    for (const std::optional<Length>& length : pattern->lengths) {
      result.dashes.push_back(length ? styles.resolve(*length) : result.thickness);
    }
  }
  return result;
}

void Stroke::describe(Expected& expected) {
  Cast<std::variant<Length, Paint, Dict>>::describe(expected);
}

bool Stroke::accepts(const Value& value) {
  return value.is(Kind::Length) || value.is(Kind::Dict) || Cast<Paint>::accepts(value);
}

Stroke Stroke::from_value(const Value& value) {
  if (value.is(Kind::Length)) {
    return {.thickness = value.as_length()};
  }
  if (!value.is(Kind::Dict)) {
    return {.paint = cast<Paint>(value)};
  }
  const Dict dict = value.as<Dict>();
  Stroke stroke;
  take_key(dict, "paint", stroke.paint);
  take_key(dict, "thickness", stroke.thickness);
  take_key(dict, "cap", stroke.cap);
  take_key(dict, "join", stroke.join);
  take_key(dict, "dash", stroke.dash);
  take_key(dict, "miter-limit", stroke.miter_limit);
  dict.expect_keys(stroke_keys);
  return stroke;
}

std::optional<Value> Stroke::field(std::string_view name) const {
  switch (std::ranges::find(stroke_keys, name) - stroke_keys.begin()) {
  case 0: return to_value(paint);
  case 1: return to_value(thickness);
  case 2: return to_value(cap);
  case 3: return to_value(join);
  case 4: return to_value(dash);
  case 5: return to_value(miter_limit);
  default: return std::nullopt;
  }
}

std::string Stroke::repr(const Library& library) const {
  if (!cap && !join && !dash && !miter_limit) {
    if (!paint) {
      return thickness ? repr_length(*thickness) : "1pt + black";
    }
    const std::string width = thickness ? repr_length(*thickness) + " + " : "";
    return width + quoin::repr(to_value(*paint), library);
  }
  std::string items;
  for (const std::string_view key : stroke_keys) {
    const Value value = field(key).value_or(Auto());
    if (!value.is_auto()) {
      const std::string text =
          value.is(Kind::Dict) ? repr_dash(cast<Dash>(value)) : quoin::repr(value, library);
      items += concat(items.empty() ? "" : ", ", key, ": ", text);
    }
  }
  return concat('(', items, ')');
}

} // namespace quoin
