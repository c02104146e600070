#pragma once

#include "kernel/host/manifest.h"

#include <quoin/exporter.h>
#include <quoin/source.h>

namespace quoin {

/// What the loaded plugins have declared.
class Declarations final : public Registry {
public:
  /// One way of making a service, source, font provider or exporter.
  struct Provider {
    std::function<std::shared_ptr<void>(const Library&)> make;
    std::shared_ptr<void> instance;
  };

  explicit Declarations(const Library& library) : library_(library) {}

  /// Runs a plugin's entry point, and gives what it claimed.
  std::vector<Claim> run(void (*declare)(Registry&));

  // Each gives null for what is not declared.
  const Element* find_element(Id name) const {
    const std::unique_ptr<Element>* found = elements_.find(name.hash());
    return found != nullptr ? found->get() : nullptr;
  }
  const Scope* find_type(Id name) const;
  const GroupingRule* find_grouping(Id name) const;
  ShowRule find_show_rule(Id target, Id element) const;
  Provider* find_provider(const Claim& claim);
  const Scope& globals() const { return globals_; }
  /// The manual's text on a type or module.
  const char* documentation_of(Id name) const;

  Element& element(Name name, const char* documentation) override;
  Element& unnamed_element(Name name) override;
  void show(Id target, Name element, ShowRule rule) override;
  void grouping(GroupingRule rule) override;
  Binding& define(const Str& name, Value value) override;
  Scope& function(const Native& native) override;
  Scope& module(const char* name, const char* documentation) override;
  Scope& type(const Type& type, const char* documentation,
              std::optional<Native> constructor) override;
  const Library& library() const override { return library_; }
  void source(const char* name, Factory<Source> make) override;
  void font_provider(const char* name, Factory<FontProvider> make) override;
  void exporter(const char* format, const char* backend, Factory<Exporter> make) override;

private:
  void add_service(Name name, const char* provider,
                   std::function<std::shared_ptr<void>(const Library&)> make) override;
  void add_provider(Claim claim, std::function<std::shared_ptr<void>(const Library&)> make);
  Element& add_element(Name name, const char* documentation);
  Scope& scope_named(std::string_view qualified);

  const Library& library_;
  std::vector<Claim> claims_;
  HashMap<std::unique_ptr<Element>> elements_;
  HashMap<std::unique_ptr<Scope>> types_;
  HashMap<std::unique_ptr<GroupingRule>> groupings_;
  HashMap<ShowRule> show_rules_;
  HashMap<const char*> documentation_;
  Scope globals_;
  HashMap<std::unique_ptr<Provider>> providers_;
};

/// Loads a plugin's library, which stays loaded, and gives its entry point. Throws the reason why
/// that is not possible.
const PluginEntry& load_plugin_entry(const std::string& path);
/// The running program's own copy of a plugin in the installation's folder, if it holds one.
const PluginEntry* built_in_entry(const Manifest& manifest, const std::string& own_folder);

} // namespace quoin
