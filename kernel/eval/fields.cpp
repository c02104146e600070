#include "kernel/eval/fields.h"

#include "kernel/eval/editions.h"
#include "kernel/eval/translator.h"

#include <quoin/operators.h>
#include <quoin/support/names.h>
#include <quoin/support/spelling.h>
#include <quoin/symbol.h>

namespace quoin::eval {
namespace {

std::optional<Value> plain_field(const Value& target, const Str& name, const Library& library) {
  switch (target.kind()) {
  case Kind::Dict: {
    const Value* value = target.as<Dict>().find(name);
    return value != nullptr ? std::optional(*value) : std::nullopt;
  }
  case Kind::Content: return target.as<Content>().reflect(name, library);
  case Kind::Object: return target.as_object().field(name);
  case Kind::Length:
    return name == "em"    ? Value(target.as_length().em.raw())
           : name == "abs" ? Value(target.as_length().abs)
                           : std::optional<Value>();
  case Kind::Relative:
    return name == "ratio"    ? Value(target.as_relative().ratio)
           : name == "length" ? Value(target.as_relative().fixed)
                              : std::optional<Value>();
  case Kind::Alignment: {
    const Alignment part = name == "x" ? Alignment{.x = target.as_alignment().x}
                                       : Alignment{.y = target.as_alignment().y};
    return name != "x" && name != "y" ? std::optional<Value>()
           : part == Alignment()      ? Value()
                                      : Value(part);
  }
  default: return std::nullopt;
  }
}

Error missing_content_field(const Content& content, const Str& name, const Library& library) {
  const Element& element = library.element(content.element());
  if (element.field(Id(name)) != nullptr) {
    return Error(concat("the field `", name, "` of this ", element.name(),
                        " is not known at this point"))
        .hint("only the fields that were given are known outside of show rules and queries");
  }
  std::vector<std::string> names;
  for (const FieldInfo& field : element.fields()) {
    names.emplace_back(field.name.is_internal() ? "" : field.name.text);
  }
  return suggest(Error(concat(element.name(), " has no field `", name, '`')), name, names);
}

Error missing_field(const Value& target, const Str& name, const Library& library) {
  if (target.is(Kind::Dict)) {
    return missing_key(target.as<Dict>(), name);
  }
  if (target.is(Kind::Content)) {
    return missing_content_field(target.as<Content>(), name, library);
  }
  if (const Symbol* symbol = unbox<Symbol>(target)) {
    return Error(
        concat("the symbol ", symbol->text(), " has no variant with the modifier `", name, '`'));
  }
  if (const Scope* scope = scope_of(target, library)) {
    const std::string owner =
        target.is(Kind::Module) ? target.as<Module>().name().string() : repr(target, library);
    return suggest(
        Error(concat("the ", target.type().title, " `", owner, "` does not contain `", name, '`')),
        name, member_names(*scope));
  }
  Error error(
      concat(target.is(Kind::Func) ? "a function that a document defines" : target.type().title,
             " has no field `", name, '`'));
  const Scope* methods = library.scope_of(target.type());
  return methods != nullptr && methods->find(name)
             ? std::move(error).hint(concat("it is a method: write `.", name, "()`"))
             : error;
}

class FieldAccess final : public Expr {
public:
  FieldAccess(Span span, ExprPointer target, Node field)
      : Expr(span), target_(std::move(target)), name_(field.text()), name_span_(field.span()),
        edition_(field.tree().edition) {}

  Value evaluate(Activation& activation) const override {
    const Value target = target_->get(activation);
    const Value* value = target.is(Kind::Dict) ? target.as<Dict>().find(name_) : nullptr;
    return value != nullptr ? with_span(*value, span) : field_of(target, activation);
  }

  Value& place(Activation& activation) const override {
    Value& dict = dictionary(activation);
    Value* value = edit_dict(dict, [&](Dict& entries) { return entries.edit(name_); });
    if (value == nullptr) {
      Error error = missing_key(dict.as<Dict>(), name_).hint("`insert` adds a key");
      error.locate(name_span_);
      throw error;
    }
    return *value;
  }

  Value& place_for_new_value(Activation& activation) const override {
    return *edit_dict(dictionary(activation), [&](Dict& entries) {
      if (entries.find(name_) == nullptr) {
        entries.insert(name_, {});
      }
      return entries.edit(name_);
    });
  }

private:
  [[gnu::noinline]] Value field_of(const Value& target, Activation& activation) const {
    if (is_early(edition_) && target.is(Kind::Content)) {
      if (std::optional<Value> old =
              old_library(activation.runtime)
                  .field(year_of(edition_), activation.runtime, target.as<Content>(), name_)) {
        return *std::move(old);
      }
    }
    if (const FieldInfo* field = styled_field(target)) {
      const Id element = target.node<Func::Node>().element()->id();
      return at(name_span_, [&] {
        return activation.context.styles().get_stored(element, field->name).reveal();
      });
    }
    Value value =
        with_span(get_field(activation.runtime, target, name_, name_span_, edition_), span);
    return value.is(Kind::Func) ? value.as<Func>().spanned(span) : value;
  }

  /// For `text.size` and the like: the field whose value the context's styles give.
  const FieldInfo* styled_field(const Value& target) const {
    const Element* element = target.is(Kind::Func) ? target.node<Func::Node>().element() : nullptr;
    const FieldInfo* field = element != nullptr ? element->field(Id(name_)) : nullptr;
    const bool is_styled =
        field != nullptr && (field->is_settable() || field->role == FieldInfo::Role::StyleOnly);
    return is_styled && !element->scope().find(name_) ? field : nullptr;
  }

  Value& dictionary(Activation& activation) const {
    Value& target = target_->place(activation);
    if (!target.is(Kind::Dict)) {
      throw Error(target_->span,
                  concat("only a dictionary's fields can be changed, found ", target.type().title));
    }
    return target;
  }

  ExprPointer target_;
  Str name_;
  Span name_span_;
  syntax::Edition edition_;
};

} // namespace

Error missing_key(const Dict& dict, const Str& key) {
  constexpr std::size_t most_compared = 200;
  std::vector<std::string> keys;
  for (const Dict::Entry& entry : std::span(dict.begin(), std::min(dict.size(), most_compared))) {
    keys.push_back(entry.key.string());
  }
  return suggest(Error(concat("the dictionary has no key ", repr_text(key))), key, keys);
}

const Scope* scope_of(const Value& value, const Library& library) {
  switch (value.kind()) {
  case Kind::Module: return &value.node<Module::Node>().scope;
  case Kind::Func: return value.node<Func::Node>().scope();
  case Kind::Type: return library.scope_of(value.as_type());
  default: return nullptr;
  }
}

std::vector<Binding> bindings_of(const Value& value, const Library& library,
                                 syntax::Edition edition) {
  std::vector<Binding> known;
  const Scope* scope = scope_of(value, library);
  for (Binding& binding : scope != nullptr ? scope->bindings() : std::vector<Binding>()) {
    if (std::optional<Binding> meant = in_edition(std::move(binding), year_of(edition), library)) {
      known.push_back(*std::move(meant));
    }
  }
  return known;
}

Dict definitions_of(const Value& value, const Library& library, syntax::Edition edition) {
  Dict definitions;
  for (Binding& binding : bindings_of(value, library, edition)) {
    definitions.insert(std::move(binding.name), std::move(binding.value));
  }
  return definitions;
}

std::optional<Binding> find_member(const Value& owner, const Str& name, const Library& library,
                                   syntax::Edition edition) {
  const Scope* scope = scope_of(owner, library);
  return scope != nullptr ? in_edition(scope->find(name), year_of(edition), library) : std::nullopt;
}

Value as_element(Runtime& runtime, Value value, Span span) {
  const Scope* members = value.is(Kind::Type) ? scope_of(value, runtime.library()) : nullptr;
  const std::optional<Binding> element =
      members != nullptr ? members->find(former_element) : std::nullopt;
  return element ? read_binding(runtime, *element, span) : std::move(value);
}

std::vector<std::string> member_names(const Scope& scope) {
  std::vector<std::string> names;
  for (const Binding& binding : scope.bindings()) {
    const bool is_hidden = binding.name.view().starts_with('#') || !binding.is_listed;
    names.push_back(is_hidden ? "" : binding.name.string());
  }
  return names;
}

std::optional<Binding> find_field(const Value& target, const Str& name, const Library& library,
                                  syntax::Edition edition) {
  if (scope_of(target, library) != nullptr) {
    return find_member(target, name, library, edition);
  }
  if (const Args* args = unbox<Args>(target); args != nullptr && year_of(edition) >= year_of_0_15) {
    const Dict named = args->named_values();
    const Value* value = named.find(name);
    return value != nullptr ? std::optional(Binding{name, *value}) : std::nullopt;
  }
  if (const Symbol* symbol = unbox<Symbol>(target)) {
    const std::optional<Symbol> modified = symbol->modified(name);
    if (!modified) {
      return std::nullopt;
    }
    const char* deprecation = modified->chosen().deprecation;
    return Binding{name, to_value(*modified),
                   deprecation != symbol->chosen().deprecation ? deprecation : nullptr};
  }
  std::optional<Value> value = plain_field(target, name, library);
  return value ? std::optional(Binding{name, *std::move(value)}) : std::nullopt;
}

std::optional<Value> plain_member(const Value& target, const Str& name) {
  std::optional<Binding> member =
      target.is(Kind::Module) ? target.node<Module::Node>().scope.find(name) : std::nullopt;
  const bool is_plain = member && member->since == 0 && member->deprecation == nullptr;
  return is_plain ? std::optional(std::move(member->value)) : std::nullopt;
}

Value get_field(Runtime& runtime, const Value& target, const Str& name, Span span,
                syntax::Edition edition) {
  if (std::optional<Value> member = plain_member(target, name)) {
    return *std::move(member);
  }
  return at(span, [&] {
    std::optional<Binding> binding = find_field(target, name, runtime.library(), edition);
    if (!binding) {
      if (find_field(target, name, runtime.library(), syntax::Edition::Current)) {
        throw too_new(name, edition);
      }
      const Error error = missing_field(target, name, runtime.library());
      throw target.is(Kind::Content)
          ? hint_at_edition(error, runtime,
                            runtime.library().element(target.as<Content>().element()).name(), name)
          : error;
    }
    return read_binding(runtime, *std::move(binding), span);
  });
}

ExprPointer translate_field_access(Translator& translator, ast::FieldAccess access) {
  return std::make_unique<FieldAccess>(access.node.span(), translator.translate(access.target()),
                                       access.field());
}

} // namespace quoin::eval
