// The library's names of 2022 and 2023, in terms of today's.
#include "editions.h"

#include <quoin/library/math.h>
#include <quoin/library/model.h>

namespace quoin::editions {
namespace {

constexpr int first_year = 2022;

/// These were globals, and are now in `calc`.
constexpr std::pair<std::string_view, const char*> calculations[] = {
    {"abs", "abs"},   {"min", "min"}, {"max", "max"},
    {"even", "even"}, {"odd", "odd"}, {"mod", "rem"}};

Content old_math(Call& call, const Spanned<Str>& formula, Given<bool> display) {
  return call.engine.evaluate(formula.value, SyntaxMode::Math, formula.span)
      .as<Content>()
      .with(equation::block, display.value_or(false));
}

template <char32_t Symbol> std::string write_number(Call& call, Natural number) {
  return call.engine.library().service<Numerals>().write(Symbol, number);
}

std::optional<Value> function_of_2022(std::string_view name) {
  const std::array natives{
      Native("math(formula, display:)", "An equation from its text.", old_math),
      Native("roman(number)", "A Roman numeral, in lower case.", write_number<U'i'>),
      Native("letter(number)", "The letter with this number in the alphabet.", write_number<U'a'>),
  };
  const auto* found = std::ranges::find(natives, name, &Native::name);
  return found != natives.end() ? std::optional<Value>(Func(*found)) : std::nullopt;
}

bool is_list(const Content& content) {
  return content.is(list::element) || content.is(enumeration::element);
}

Array item_bodies(const Content& list) {
  Array bodies;
  for (const Value& item : list.get(list::children)) {
    bodies.push(item.as<Content>().get(list_item::body));
  }
  return bodies;
}

std::optional<Value> place_of(Engine& engine, Location location, std::string_view name) {
  if (name == "page") {
    return engine.page(location);
  }
  if (name != "x" && name != "y" && name != "position") {
    return std::nullopt;
  }
  const Position position = engine.position(location);
  const Dict parts =
      Dict::of({{"page", position.page}, {"x", position.point.x}, {"y", position.point.y}});
  return name == "position" ? Value(parts) : parts.at(name);
}

class Editions final : public OldLibrary {
public:
  explicit Editions(const Library& library) : library_(library) {}

  std::optional<Value> global(int year, const Str& name) override {
    if (name == "type") {
      return Func(Native("type(value)", "The name of a value's type.",
                         [](const Value& value) { return std::string(value.type().title); }));
    }
    if (year != first_year) {
      return std::nullopt;
    }
    if (const std::optional<Func> constructor = old_constructor(name, library_)) {
      return *constructor;
    }
    for (const auto& [then, now] : calculations) {
      if (then == name.view()) {
        return library_.global("calc").value().value.as<Module>().scope().find(now).value().value;
      }
    }
    return name == "locate" ? Value(old_locate()) : function_of_2022(name);
  }

  std::optional<Value> field(int year, Engine& engine, const Content& content,
                             const Str& name) override {
    if (year != first_year) {
      return std::nullopt;
    }
    if (is_list(content) && name == "items") {
      return item_bodies(content);
    }
    if (is_list(content) && name == "label") {
      const std::optional<Value> label =
          content.reflect(content.is(list::element) ? "marker" : "numbering", library_);
      return label && label->is(Kind::Array) ? label->as<Array>()[0] : label;
    }
    if (const std::optional<Value> today = content.reflect(name, library_)) {
      const bool is_caption =
          today->is(Kind::Content) && today->as<Content>().is(figure_caption::element);
      return is_caption ? std::optional<Value>(today->as<Content>().get(figure_caption::body))
                        : std::nullopt;
    }
    const std::optional<Location> location = content.location();
    return location ? place_of(engine, *location, name) : std::nullopt;
  }

  Str method(int year, const Str& name) override {
    return year == first_year && name == "positional" ? Str("pos") : name;
  }

  Styles set_rule(int year, Call& call, const Element& element) override {
    return year == first_year ? old_set_rule(call, element) : element.parse_styles(call);
  }

  Func show_rule(const Selector& pattern, Func body, Span span) override {
    return old_transformation(pattern, std::move(body), span);
  }

  std::optional<int> year_with(std::string_view owner, std::string_view name) override {
    const bool was_global = owner.empty() && (name == "wrap" || global(first_year, name));
    const bool was_member = had_parameter(owner, name) || (owner == "locate" && name.empty()) ||
                            (owner == "arguments" && name == "positional") ||
                            ((owner == "list" || owner == "enum") && name == "items");
    return was_global || was_member ? std::optional(first_year) : std::nullopt;
  }

private:
  const Library& library_;
};

void declare(Registry& registry) {
  registry.service<OldLibrary, Editions>("editions");
  declare_underlined_headings(registry);
  declare_locate(registry);
  declare_blocking(registry);
}

} // namespace
} // namespace quoin::editions

QUOIN_PLUGIN(quoin::editions::declare);
