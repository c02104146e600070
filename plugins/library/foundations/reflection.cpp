// The types by which a document looks at itself and picks its parts.

#include "declarations.h"

#include <quoin/operators.h>
#include <quoin/selector.h>

namespace quoin::plugins {
namespace {

Value content_field(Call& call, const Content& self, const Str& name,
                    const Given<Value>& fallback) {
  const Library& library = call.engine.library();
  if (std::optional<Value> value = self.reflect(name, library)) {
    return *std::move(value);
  }
  if (fallback) {
    return *fallback;
  }
  const Element& element = library.element(self.element());
  const bool is_unset = element.field(Id(name)) != nullptr;
  throw Error(concat("this ", element.name(),
                     is_unset ? " has no value yet for the field " : " has no field ",
                     repr_text(name)))
      .hint("`default:` gives a value for this case");
}

void declare_content(Registry& registry) {
  define_all(
      registry.type(type_of(Kind::Content), "A piece of a document."),
      {
          {"func(self)", "The function of its element.",
           [](Call& call, const Content& self) {
             return call.engine.library().element(self.element()).constructor();
           }},
          {"has(self, field)", "Whether it has a value for a field.",
           [](Call& call, const Content& self, const Str& name) {
             return self.reflect(name, call.engine.library()).has_value();
           }},
          {"at(self, field, default:)", "The value of a field.", content_field},
          {"fields(self)", "All fields that have a value.",
           [](Call& call, const Content& self) { return self.reflect_all(call.engine.library()); }},
          {"location(self)", "Where it is, if it comes from a query or a show rule.",
           [](const Content& self) { return self.location(); }},
      });
}

Selector filter_by_fields(const Func& self, Args conditions) {
  const Dict fields = conditions.named_values();
  std::erase_if(conditions.items, [](const Argument& argument) { return argument.is_named(); });
  conditions.finish();
  const Element* element = self.element();
  if (element == nullptr) {
    throw Error("only the function of an element has `where`");
  }
  for (const auto& [name, value] : fields) {
    const FieldInfo* field = element->field(Id(name));
    const bool exists =
        field != nullptr && !field->name.is_internal() && field->role != FieldInfo::Role::Shorthand;
    if (!exists && name != "label") {
      throw Error(concat("the element `", element->name(), "` has no field `", name, '`'));
    }
  }
  return Selector(element->id(), fields);
}

template <Selector (*Combine)(std::vector<Selector>)>
Selector combine_selectors(const Selector& self, Rest<Selector> others) {
  others.push_back(self);
  return Combine(std::move(others));
}

template <Selector (Selector::*Bound)(const Selector&, bool) const>
Selector bound_selector(Call& call, const Selector& self, const Spanned<Selector>& boundary,
                        Given<bool> inclusive) {
  at(boundary.span, [&] { boundary.value.require_locatable(call.engine.library()); });
  return (self.*Bound)(boundary.value, inclusive.value_or(true));
}

void declare_selectors(Registry& registry) {
  Scope& methods = registry.type(
      Selector::type, "Picks elements, for a show rule or a query.",
      Native("selector(target)",
             "Makes a selector of an element, label, location, text or regular expression.",
             [](const Selector& target) { return target; }));
  define_all(
      methods,
      {
          {"or(self, ..others)", "Picks what any of the selectors picks.",
           combine_selectors<Selector::any_of>},
          {"and(self, ..others)", "Picks what all of the selectors pick.",
           combine_selectors<Selector::all_of>},
          {"before(self, end, inclusive: true)", "Picks only up to the first match of `end`.",
           bound_selector<&Selector::before>},
          {"after(self, start, inclusive: true)", "Picks only from the first match of `start` on.",
           bound_selector<&Selector::after>},
          {"within(self, ancestor)", "Picks only inside of a match of `ancestor`.",
           [](const Selector& self, const Selector& ancestor) { return self.within(ancestor); }},
          {"follows(self, sibling)",
           "Picks only directly after a match of `sibling`. Typst has no such method.",
           [](const Selector& self, const Selector& sibling) { return self.follows(sibling); }},
      });
}

Value construct_label(const Str& name) {
  if (name.empty()) {
    throw Error("the name of a label must not be empty");
  }
  return Label(name);
}

} // namespace

void declare_reflection(Registry& registry) {
  registry.type(type_of(Kind::Type), "A kind of value.",
                Native("type(value)", "The type of a value.",
                       [](const Value& value) -> Value { return value.type(); }));
  registry.type(type_of(Kind::Module),
                "The definitions of a file, a package or a part of the library.");
  registry.type(type_of(Kind::Label), "A name for a piece of content.",
                Native("label(name)", "Makes a label of any name.", construct_label));
  define_all(registry.type(type_of(Kind::Func), "Something that can be called."),
             {
                 {"with(self, ..arguments)", "The function with some arguments given in advance.",
                  [](const Func& self, Args applied) { return self.with(std::move(applied)); }},
                 {"where(self, ..fields)",
                  "Picks the elements of this function that have these fields.", filter_by_fields},
             });
  declare_content(registry);
  declare_selectors(registry);
}

} // namespace quoin::plugins
