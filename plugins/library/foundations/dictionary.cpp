// Dictionaries and arguments: the collections with names.

#include "declarations.h"
#include "indexing.h"

namespace quoin::plugins {
namespace {

Value value_at(const Dict& self, const Str& key, const Given<Value>& fallback) {
  if (const Value* found = self.find(key)) {
    return *found;
  }
  return fallback ? *fallback : self.at(key);
}

template <class F> Array collect_entries(const Dict& dict, F convert) {
  Array items = Array::with_capacity(dict.size());
  for (const Dict::Entry& entry : dict) {
    items.push(convert(entry));
  }
  return items;
}

Dict definitions_of(Call& call, const Module& module) {
  const Library& library = call.engine.library();
  const int year = edition_at(call.engine, call.span());
  Dict dict;
  for (const Binding& binding : module.scope().bindings()) {
    const std::optional<Binding> meant = in_edition(binding, year, library);
    if (meant && is_listed(*meant, library)) {
      dict.insert(meant->name, meant->value);
    }
  }
  return dict;
}

Dict filtered_dictionary(Call& call, const Dict& self, const Func& test) {
  Dict kept;
  for (const auto& [key, value] : self) {
    if (holds(call, test, value)) {
      kept.insert(key, value);
    }
  }
  return kept;
}

Dict mapped_dictionary(Call& call, const Dict& self, const Func& mapper) {
  Dict results;
  results.reserve(self.size());
  for (const auto& [key, value] : self) {
    results.insert(key, mapper.call(call.engine, call.context, {value}));
  }
  return results;
}

Args filtered_arguments(Call& call, const Args& self, const Func& test) {
  Args kept(self.span);
  std::ranges::copy_if(self.items, std::back_inserter(kept.items),
                       [&](const Argument& argument) { return holds(call, test, argument.value); });
  return kept;
}

Args mapped_arguments(Call& call, const Args& self, const Func& mapper) {
  Args results = self;
  for (Argument& argument : results.items) {
    argument.value = mapper.call(call.engine, call.context, {argument.value});
  }
  return results;
}

Value argument_at(const Args& self, const std::variant<std::int64_t, Str>& key,
                  const Given<Value>& fallback) {
  if (const auto* name = std::get_if<Str>(&key)) {
    return value_at(self.named_values(), *name, fallback);
  }
  const Array positional = self.positional_values();
  const std::int64_t index = std::get<std::int64_t>(key);
  const Indexing indexing{positional.size(), "a list of positional arguments"};
  const std::optional<std::size_t> offset = indexing.find(index);
  return offset ? positional[*offset] : indexing.fall_back(index, fallback);
}

void declare_arguments(Registry& registry) {
  Scope& methods =
      registry.type(Args::type, "The arguments of a call, kept as a value.",
                    Native("arguments(..arguments)", "Keeps the arguments that it is given.",
                           [](Args all) { return all; }));
  define_all(methods,
             {
                 {"at(self, key, default:)",
                  "The positional argument at an index, or the named one of a name.", argument_at},
                 {"pos(self)", "The positional arguments.",
                  [](const Args& self) { return self.positional_values(); }},
                 {"named(self)", "The named arguments.",
                  [](const Args& self) { return self.named_values(); }},
             });
  define_since_0_15(
      methods,
      {
          {"len(self)", "The number of arguments, positional and named.",
           [](const Args& self) { return self.items.size(); }},
          {"filter(self, test)", "The arguments whose values pass a test.", filtered_arguments},
          {"map(self, mapper)", "Replaces each value by what a function makes of it.",
           mapped_arguments},
      });
}

} // namespace

void declare_dictionaries(Registry& registry) {
  Scope& methods = registry.type(
      type_of(Kind::Dict), "Values under string keys, in the order of their insertion.",
      Native("dictionary(value)", "The definitions of a module.", definitions_of));
  define_all(
      methods,
      {
          {"len(self)", "The number of pairs.", [](const Dict& self) { return self.size(); }},
          {"at(self, key, default:)", "The value under a key.", value_at},
          {"insert(self, key, value)", "Puts a value under a key.",
           [](Dict self, const Str& key, const Value& value) { self.insert(key, value); }},
          {"remove(self, key, default:)", "Removes a pair and gives its value.", value_at},
          {"keys(self)", "The keys.",
           [](const Dict& self) {
             return collect_entries(self, [](const Dict::Entry& entry) { return entry.key; });
           }},
          {"values(self)", "The values.",
           [](const Dict& self) {
             return collect_entries(self, [](const Dict::Entry& entry) { return entry.value; });
           }},
          {"pairs(self)", "Each key with its value.",
           [](const Dict& self) {
             return collect_entries(self, [](const Dict::Entry& entry) {
               return Array::of({entry.key, entry.value});
             });
           }},
      });
  define_since_0_15(
      methods,
      {
          {"filter(self, test)", "The pairs whose values pass a test.", filtered_dictionary},
          {"map(self, mapper)", "Replaces each value by what a function makes of it.",
           mapped_dictionary},
      });
  declare_arguments(registry);
}

} // namespace quoin::plugins
