#include "kernel/host/declarations.h"

#include "kernel/value/function.h"
#include "kernel/value/native.h"

namespace quoin {
namespace {

using Form = Claim::Form;

Hash provider_key(const Claim& claim) { return hash_all(claim.form, claim.name, claim.detail); }

template <class T> T* owned_by(const HashMap<std::unique_ptr<T>>& owners, Hash key) {
  const std::unique_ptr<T>* found = owners.find(key);
  return found != nullptr ? found->get() : nullptr;
}

} // namespace

std::vector<Claim> Declarations::run(void (*declare)(Registry&)) {
  claims_.clear();
  declare(*this);
  return std::move(claims_);
}

const Scope* Declarations::find_type(Id name) const { return owned_by(types_, name.hash()); }

const GroupingRule* Declarations::find_grouping(Id name) const {
  return owned_by(groupings_, name.hash());
}

ShowRule Declarations::find_show_rule(Id target, Id element) const {
  const ShowRule* rule = show_rules_.find(hash_all(target, element));
  return rule != nullptr ? *rule : nullptr;
}

Declarations::Provider* Declarations::find_provider(const Claim& claim) {
  return owned_by(providers_, provider_key(claim));
}

const char* Declarations::documentation_of(Id name) const {
  const char* const* text = documentation_.find(name.hash());
  return text != nullptr ? *text : "";
}

Element& Declarations::add_element(Name name, const char* documentation) {
  std::unique_ptr<Element>& slot = elements_[name.hash()];
  if (slot) {
    throw Error(concat("the element `", name.text, "` clashes with the element `", slot->id().text,
                       "`, which is already declared"));
  }
  slot = std::make_unique<Element>(name, documentation);
  claims_.push_back({Form::Element, name.text});
  return *slot;
}

Scope& Declarations::scope_named(std::string_view qualified) {
  if (Element* parent = owned_by(elements_, Id(qualified).hash())) {
    return parent->scope();
  }
  const std::size_t dot = qualified.rfind('.');
  const Scope& outer =
      dot == std::string_view::npos ? globals_ : scope_named(qualified.substr(0, dot));
  const std::optional<Binding> parent = outer.find(qualified.substr(dot + 1));
  if (parent && parent->value.is(Kind::Module)) {
    return parent->value.as<Module>().scope();
  }
  throw Error(
      concat('`', qualified, "` must be declared as an element or module before its members"));
}

Element& Declarations::element(Name name, const char* documentation) {
  Element& declared = add_element(name, documentation);
  const std::string_view qualified = name.text;
  if (const std::size_t dot = qualified.rfind('.'); dot != std::string_view::npos) {
    scope_named(qualified.substr(0, dot)).define(declared.name(), declared.constructor());
  } else {
    define(qualified, declared.constructor());
  }
  return declared;
}

Element& Declarations::unnamed_element(Name name) { return add_element(name, ""); }

void Declarations::show(Id target, Name element, ShowRule rule) {
  show_rules_[hash_all(target, element)] = rule;
  const std::string target_name = target == targets::paged  ? targets::paged.text
                                  : target == targets::html ? targets::html.text
                                                            : concat(target.number());
  claims_.push_back({Form::Show, element.text, target_name});
}

void Declarations::grouping(GroupingRule rule) {
  claims_.push_back({Form::Grouping, rule.name.text});
  std::unique_ptr<GroupingRule>& slot = groupings_[rule.name.hash()];
  slot = std::make_unique<GroupingRule>(std::move(rule));
}

Binding& Declarations::define(const Str& name, Value value) {
  claims_.push_back({Form::Global, name.string()});
  return globals_.define(name, std::move(value));
}

Scope& Declarations::function(const Native& native) {
  const Ref<NativeFunction> function = make_ref<NativeFunction>(native);
  define(native.name(), Func(function));
  return function->members();
}

Scope& Declarations::module(const char* name, const char* documentation) {
  claims_.push_back({Form::Module, name});
  if (documentation_.find(Id(name).hash()) == nullptr) {
    documentation_[Id(name).hash()] = documentation;
  }
  const std::optional<Binding> shared = globals_.find(name);
  if (shared && shared->value.is(Kind::Module)) {
    return shared->value.as<Module>().scope();
  }
  return globals_.define(name, Module(name)).value.as<Module>().scope();
}

Scope& Declarations::type(const Type& type, const char* documentation,
                          std::optional<Native> constructor) {
  claims_.push_back({Form::Type, type.name.text});
  // One with a dot in its name belongs to the scope of another, where its plugin puts it.
  if (std::string_view(type.name.text).find('.') == std::string_view::npos) {
    define(type.name.text, type);
  }
  documentation_[type.name.hash()] = documentation;
  std::unique_ptr<Scope>& scope = types_[type.name.hash()];
  if (!scope) {
    scope = std::make_unique<Scope>();
  }
  if (constructor) {
    scope->define(constructor_name, Func(*constructor));
  }
  return *scope;
}

void Declarations::add_provider(Claim claim,
                                std::function<std::shared_ptr<void>(const Library&)> make) {
  providers_[provider_key(claim)] = std::make_unique<Provider>(Provider{std::move(make)});
  claims_.push_back(std::move(claim));
}

void Declarations::add_service(Name name, const char* provider,
                               std::function<std::shared_ptr<void>(const Library&)> make) {
  add_provider({Form::Service, name.text, provider}, std::move(make));
}

void Declarations::source(const char* name, Factory<Source> make) {
  add_provider({Form::Source, name}, std::move(make));
}

void Declarations::font_provider(const char* name, Factory<FontProvider> make) {
  add_provider({Form::FontProvider, name}, std::move(make));
}

void Declarations::exporter(const char* format, const char* backend, Factory<Exporter> make) {
  add_provider({Form::Exporter, format, backend}, std::move(make));
}

} // namespace quoin
