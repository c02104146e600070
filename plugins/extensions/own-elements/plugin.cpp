// `quoin.element`: elements that a document defines. They join the registry of the built-in ones.

#include <quoin/library/model.h>
#include <quoin/operators.h>
#include <quoin/support/element_factory.h>
#include <quoin/support/spelling.h>
#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

// Each such element has these under its own name.
constexpr Field<Func> own_view{Id(), "#view"};
constexpr Field<Str> own_name{Id(), "#name"};

struct Definition {
  Str name;
  std::vector<Str> required;
  Dict fields;
  /// For some fields, an array of types.
  Dict types;
  Func view;
};

Content show_own(Engine& engine, const Content& element, const StyleChain& styles) {
  return Content::display(
      element.get(own_view, styles).call(engine, Context(element.location(), styles), {element}),
      engine.library());
}

/// A realized element's field; nothing if it has no such field.
std::optional<Value> field_of(const Content& element, const char* name) {
  const Value value = element.get_stored(Id(name));
  return element.find(Id(name)) != nullptr || !value.is_none() ? std::optional(value)
                                                               : std::nullopt;
}

Content content_of(const std::optional<Value>& value) {
  return value && Cast<Content>::accepts(*value) ? cast<Content>(*value) : Content();
}

Content own_supplement(const Content& element) {
  return content_of(field_of(element, "supplement"));
}

std::optional<Numbering> own_numbering(const Content& element) {
  return cast<std::optional<Numbering>>(element.get_stored(Id("numbering")));
}

Counter own_counter(const Content& element) { return Counter::of(element.element()); }

Content name_as_supplement(const Content& element) { return Content::text(element.get(own_name)); }

std::optional<Numbering> plain_numbering(const Content& /*element*/) { return Numbering(Str("1")); }

/// By whether the element has the fields `supplement` and `numbering`.
constexpr std::array<Referable, 4> referables{{
    {name_as_supplement, own_counter, plain_numbering},
    {own_supplement, own_counter, plain_numbering},
    {name_as_supplement, own_counter, own_numbering},
    {own_supplement, own_counter, own_numbering},
}};

constexpr Outlinable outlinable{
    .is_outlined = [](const Content&) { return true; },
    .level = [](const Content&) { return std::size_t{1}; },
    .prefix =
        [](const Content& element, Content number) {
          const Content supplement = own_supplement(element);
          return supplement.is_empty() ? std::move(number)
                                       : supplement + Content::text("\u00A0") + number;
        },
    .body =
        [](const Content& element) {
          return content_of(field_of(element, "title") ? field_of(element, "title")
                                                       : field_of(element, "body"));
        },
};

std::vector<std::string> field_names(const Definition& definition) {
  std::vector<std::string> names;
  std::ranges::transform(definition.required, std::back_inserter(names), &Str::string);
  for (const Dict::Entry& field : definition.fields) {
    names.push_back(field.key.string());
  }
  return names;
}

void check_names(const Definition& definition) {
  if (!is_identifier(definition.name)) {
    throw Error(concat("an element's name must be one that a variable could have, found ",
                       repr_text(definition.name)));
  }
  const std::vector<std::string> names = field_names(definition);
  for (const std::string& name : names) {
    if (!is_identifier(name) || name == "label") {
      throw Error(concat(repr_text(name), " cannot be the name of a field"));
    }
    if (std::ranges::count(names, name) > 1) {
      throw Error(concat("the field `", name, "` is declared twice"));
    }
  }
}

/// Makes each entry an array of types, and checks the defaults against them.
Dict read_types(const Definition& definition, const Dict& written) {
  const std::vector<std::string> names = field_names(definition);
  Dict types;
  for (const auto& [name, given] : written) {
    if (std::ranges::find(names, name.view()) == names.end()) {
      throw suggest(Error(concat("`types` names `", name, "`, which is no field")), name, names);
    }
    Array allowed;
    for (const Value& one : given.is(Kind::Array) ? given.as<Array>() : Array::of({given})) {
      if (!one.is(Kind::Type) && !one.is_none() && !one.is_auto()) {
        throw Error(
            concat("expected a type, `none` or `auto` for `", name, "`, found ", one.type().title));
      }
      allowed.push(one.is(Kind::Type) ? one : Value(one.type()));
    }
    // As for built-in elements, text will do for content.
    if (contains(allowed, type_of(Kind::Content)) && !contains(allowed, type_of(Kind::Str))) {
      allowed.push(type_of(Kind::Str));
    }
    if (const Value* initial = definition.fields.find(name);
        initial != nullptr && !contains(allowed, initial->type())) {
      throw Error(concat("the default of `", name, "` is of type ", initial->type().title,
                         ", which its types do not allow"));
    }
    types.insert(name, allowed);
  }
  return types;
}

void describe_element(const Definition& definition, Element& element,
                      ElementFactory::NameKeeper keep) {
  const auto add = [&](const Str& name, FieldInfo::Role role, Value initial) {
    const Value* types = definition.types.find(name);
    element.declare({.name = keep(name),
                     .role = role,
                     .default_value = std::move(initial),
                     .describe = &Cast<Value>::describe,
                     .accepts = &Cast<Value>::accepts,
                     .store = &Cast<Value>::from_value,
                     .allowed_types = types != nullptr ? *types : Value()});
  };
  for (const auto& [name, initial] : definition.fields) {
    add(name, FieldInfo::Role::Settable, initial);
  }
  for (const Str& name : definition.required) {
    add(name, FieldInfo::Role::Required, {});
  }
  const auto has = [&](const char* name) { return element.field(Id(name)) != nullptr; };
  if (has("numbering")) {
    element.count([](const Content& counted) {
      return own_numbering(counted) ? std::optional(CounterUpdate{CounterUpdate::Step()})
                                    : std::nullopt;
    });
  }
  element.offer(referables.at((has("supplement") ? 1 : 0) + (has("numbering") ? 2 : 0)))
      .offer(outlinable);
  element.internal(own_view, definition.view)
      .internal(own_name, definition.name)
      .locatable()
      .show(targets::any, show_own);
}

Func define_element(Call& call, const Str& name, const Given<std::vector<Str>>& required,
                    const Given<Dict>& fields, const Given<Dict>& types, const Given<Func>& view) {
  if (!view) {
    throw Error("missing argument: view")
        .hint("give a function that shows the element, as in `view: it => it.body`");
  }
  Definition definition{
      name, required.value_or(std::vector<Str>()), fields.value_or(Dict()), {}, *view};
  check_names(definition);
  definition.types = read_types(definition, types.value_or(Dict()));
  const Hash identity = hash_all(call.span(), definition.required, definition.fields,
                                 definition.types, definition.view);
  const auto describe = [&](Element& element, ElementFactory::NameKeeper keep) {
    describe_element(definition, element, keep);
  };
  return call.engine.library()
      .service<ElementFactory>()
      .declare(call.engine, name, identity, describe)
      .constructor();
}

void declare(Registry& registry) {
  registry.module("quoin", "What Quoin adds to Typst's library.")
      .function({"element(name, required: (), fields: (:), types: (:), view:)",
                 "Defines an element, and gives its function. `required` names its positional "
                 "fields, `fields` gives the settable ones with "
                 "their defaults, `types` limits what some of them take, and `view` shows it.",
                 define_element});
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
