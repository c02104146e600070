#pragma once

#include <quoin/element.h>
#include <quoin/realize.h>

#include <functional>
#include <memory>

namespace quoin {

class Exporter;
class FontProvider;
class Source;

/// Everything that a compiler's plugins provide. Asking for something loads its plugin; if that
/// fails, the error says what was asked for and which plugin provides it.
class QUOIN_API Library {
public:
  virtual ~Library() = default;

  /// It lives as long as the compiler. Throws if no enabled plugin provides it.
  virtual const Element& element(Id name) const = 0;
  /// Whether an enabled plugin provides the element. Loads nothing.
  virtual bool has_element(Id name) const = 0;
  /// A name that every document sees.
  virtual std::optional<Binding> global(const Str& name) const = 0;
  /// The methods and members of a type; null if it has none.
  virtual const Scope* scope_of(const Type& type) const = 0;
  /// The chain without any rule.
  virtual const StyleChain& default_styles() const = 0;

  /// The provider of the interface T, named by `T::service`, that the configuration picks. It
  /// lives as long as the compiler.
  template <class T> T& service() const { return *static_cast<T*>(find_service(T::service, true)); }
  /// Null if no enabled plugin provides T.
  template <class T> T* optional_service() const {
    return static_cast<T*>(find_service(T::service, false));
  }
  /// All font providers, in the configured order.
  virtual std::vector<FontProvider*> font_providers() const = 0;

  /// A value of the configuration, by a path such as `fonts.folders`; `none` if it is not set.
  virtual Value setting(std::string_view path) const = 0;
  /// The folder of the installation's data files.
  virtual std::string data_folder() const = 0;

protected:
  virtual void* find_service(const Name& name, bool required) const = 0;
};

/// Takes a plugin's declarations. Each compiler has its own, and runs the plugin's entry point for
/// it, so a plugin keeps its state in its services and never in static variables.
///
/// The entry point must only declare: it also runs when the manifest is written, and must not ask
/// the library for anything. Factories run on first use.
class QUOIN_API Registry {
public:
  /// It runs at most once for each compiler, which then owns the result.
  template <class T> using Factory = std::function<std::unique_ptr<T>(const Library&)>;

  virtual ~Registry() = default;

  /// Declares an element and defines its function: `heading` as a global, `table.cell` in the scope
  /// of `table`, which is an element or module that this plugin has declared.
  virtual Element& element(Name name, const char* documentation) = 0;
  /// Declares an element that documents cannot name.
  virtual Element& unnamed_element(Name name) = 0;
  /// Adds a default show rule to another plugin's element.
  virtual void show(Id target, Name element, ShowRule rule) = 0;
  /// Declares a rule that elements of any plugin can join.
  virtual void grouping(GroupingRule rule) = 0;

  /// Defines a global. The reference is valid until the next definition.
  virtual Binding& define(const Str& name, Value value) = 0;
  /// Defines a global function, and gives the scope of its members.
  virtual Scope& function(const Native& native) = 0;
  /// Defines a global module, and gives its scope. Plugins that define the same one share it.
  virtual Scope& module(const char* name, const char* documentation) = 0;
  /// Defines a type as a global, and gives the scope of its methods: functions whose first
  /// parameter is `self`. Calling the type calls `constructor`, which bears the type's name.
  virtual Scope& type(const Type& type, const char* documentation,
                      std::optional<Native> constructor = std::nullopt) = 0;
  /// The compiler's library, for suppliers to keep and ask later.
  virtual const Library& library() const = 0;

  /// Provides the interface T. Where several providers exist, the configuration picks one by name.
  template <class T> void service(const char* provider, Factory<T> make) {
    add_service(T::service, provider, [make = std::move(make)](const Library& library) {
      return std::shared_ptr<void>(make(library));
    });
  }
  /// Provides T by an `Implementation` that is made from the library, or from nothing.
  template <class T, class Implementation> void service(const char* provider) {
    service<T>(provider, [](const Library& library) -> std::unique_ptr<T> {
      if constexpr (std::is_constructible_v<Implementation, const Library&>) {
        return std::make_unique<Implementation>(library);
      } else {
        return std::make_unique<Implementation>();
      }
    });
  }
  /// These two are listed by `name` under the settings `sources` and `fonts.providers`.
  virtual void source(const char* name, Factory<Source> make) = 0;
  virtual void font_provider(const char* name, Factory<FontProvider> make) = 0;
  /// `format` is also the extension of its files.
  virtual void exporter(const char* format, const char* backend, Factory<Exporter> make) = 0;

protected:
  virtual void add_service(Name name, const char* provider,
                           std::function<std::shared_ptr<void>(const Library&)> make) = 0;
};

/// What a plugin's one exported symbol, `quoin_plugin`, is.
struct PluginEntry {
  int sdk_version;
  void (*declare)(Registry& registry);
};

} // namespace quoin

// The name is in two pieces so that a build can redefine it and keep its precompiled header.

/// Defines a plugin's entry point, from a function `void(Registry&)`. Use it once, at global scope.
#define QUOIN_PLUGIN(declare)                                                                      \
  extern "C" QUOIN_API const ::quoin::PluginEntry quoin##_plugin { ::quoin::sdk_version, declare }
