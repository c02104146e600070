#pragma once

#include "kernel/host/config.h"
#include "kernel/host/declarations.h"
#include "kernel/runtime/catalog.h"

#include <map>

namespace quoin {

/// The `Library` of one compiler. It knows all plugins from their manifests, and loads each when
/// something that it claims is first asked for.
class PluginLibrary final : public Catalog {
public:
  struct Plugin {
    Manifest manifest;
    bool is_enabled = true;
    bool is_loaded = false;
  };

  /// A library without plugins or settings.
  PluginLibrary() = default;
  /// Throws if the configuration names something that no plugin provides.
  explicit PluginLibrary(const Config& config);
  PluginLibrary(const PluginLibrary&) = delete;
  PluginLibrary& operator=(const PluginLibrary&) = delete;
  ~PluginLibrary() override;

  const Element& element(Id name) const override {
    const Element* declared = declarations_.find_element(name);
    return declared != nullptr ? *declared : load_element(name);
  }
  bool has_element(Id name) const override;
  std::optional<Binding> global(const Str& name) const override;
  const Scope* scope_of(const Type& type) const override;
  std::vector<FontProvider*> font_providers() const override;
  Value setting(std::string_view path) const override;
  std::string data_folder() const override { return config_->data_folder(); }

  void require_element(const Name& name) const override;
  bool has_global(std::string_view name) const override;
  ShowRule show_rule(const Element& element, const StyleChain& styles) const override;
  const GroupingRule& grouping(Id name) const override;
  const std::vector<std::string>& source_names() const override { return source_names_; }
  Source& source(const std::string& name) const override;
  Exporter& exporter(const std::string& format) const override;
  std::vector<std::string> names_of(Claim::Form form) const override;
  const char* documentation_of(Id name) const override {
    return declarations_.documentation_of(name);
  }

  /// Declares an element that a document defines. Its name stands for it in messages.
  Element& add_element(const Name& name) { return declarations_.unnamed_element(name); }
  /// Keeps a text for as long as the library.
  const char* intern(std::string text) {
    return texts_.emplace_back(std::make_unique<std::string>(std::move(text)))->c_str();
  }

  std::span<const Plugin> plugins() const { return plugins_; }
  const Declarations& declarations() const { return declarations_; }

protected:
  void* find_service(const Name& name, bool required) const override;

private:
  struct Claimant {
    std::uint32_t plugin = 0;
    std::uint32_t claim = 0;
  };

  void add_plugin(Manifest manifest, bool is_enabled, bool is_loaded);
  void check_configuration() const;
  std::span<const Claimant> claimants(Claim::Form form, Id name) const;
  const Claim& claim_of(Claimant claimant) const {
    return plugins_[claimant.plugin].manifest.claims[claimant.claim];
  }
  /// The one enabled plugin with this claim, and this detail unless that is empty. Throws if there
  /// are several, or only disabled ones.
  std::optional<Claimant> sole_claimant(Claim::Form form, Id name,
                                        std::string_view detail = {}) const;
  /// The provider or back end that the setting at `path` picks, or else the first.
  std::optional<Claimant> chosen_claimant(Claim::Form form, Id name, const std::string& path) const;
  /// Throws if the service, or its `provider` if one is picked, is there only in another revision.
  void refuse_other_revisions(const Name& name, const std::optional<std::string>& provider) const;
  void load(Claimant claimant) const;
  const Element& load_element(Id name) const;
  void* instance_of(Claimant claimant) const;
  std::vector<std::string> ordered_names(Claim::Form form, std::string_view path) const;

  const Config* config_ = nullptr;
  mutable std::vector<Plugin> plugins_;
  HashMap<std::vector<Claimant>> claimants_;
  std::vector<std::string> source_names_;
  std::vector<std::unique_ptr<std::string>> texts_;
  mutable Declarations declarations_{*this};
  mutable HashMap<void*> services_;
  /// The checked settings of the exporters in use that declare theirs, by path.
  mutable std::map<std::string, ConfigValue, std::less<>> exporter_settings_;
  /// In the order of their making, so that none outlives what it was made from.
  mutable std::vector<Declarations::Provider*> instantiated_;
  /// Whether any plugin adds show rules to another's elements for the paged target.
  bool has_paged_extensions_ = false;
};

} // namespace quoin
