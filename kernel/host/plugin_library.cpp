#include "kernel/host/plugin_library.h"

#include "kernel/content/builtin.h"
#include "kernel/host/element_factory.h"
#include "kernel/host/requirements.h"
#include "kernel/value/plugin_guard.h"

#include <quoin/exporter.h>
#include <quoin/operators.h>
#include <quoin/support/spelling.h>

#include <algorithm>

namespace quoin {
namespace {

using Form = Claim::Form;

void declare_kernel(Registry& registry) {
  declare_builtin_elements(registry);
  declare_element_factory(registry);
  declare_requirements(registry);
}

std::string describe(const Claim& claim) {
  const bool is_name = claim.form == Form::Global || claim.form == Form::Module;
  return concat(is_name ? "" : concat("the ", keyword_of(claim.form), ' '), '`', claim.name, '`');
}

/// `quoin.line-breaker/1` is configured as `line-breaker`.
std::string service_key(std::string_view name) {
  name = name.substr(0, name.find('/'));
  return std::string(name.substr(name.rfind('.') + 1));
}

bool has_name(const std::vector<std::string>& names, std::string_view name) {
  return std::ranges::find(names, name) != names.end();
}

void require_known(const std::string& name, const ConfigValue& setting, const char* what,
                   const std::vector<std::string>& known) {
  if (!has_name(known, name)) {
    throw suggest(Error(concat(setting.origin, ": there is no ", what, " `", name, '`')), name,
                  known);
  }
}

} // namespace

PluginLibrary::PluginLibrary(const Config& config) : config_(&config) {
  add_plugin({"kernel", "", declarations_.run(declare_kernel)}, true, true);
  const std::vector<std::string> disabled = config.strings("plugins.disabled");
  std::vector<std::string> folders = config.strings("plugins.folders");
  folders.push_back(config.plugin_folder());
  for (const std::string& folder : folders) {
    for (Manifest& manifest : Manifest::all_in(folder)) {
      const auto is_namesake = [&](const Plugin& plugin) {
        return plugin.manifest.plugin == manifest.plugin;
      };
      if (std::ranges::none_of(plugins_, is_namesake)) {
        const bool is_enabled = !has_name(disabled, manifest.plugin);
        add_plugin(std::move(manifest), is_enabled, false);
      }
    }
  }
  check_configuration();
  source_names_ = ordered_names(Form::Source, "sources");
}

PluginLibrary::~PluginLibrary() {
  forget_styles();
  for (; !instantiated_.empty(); instantiated_.pop_back()) {
    instantiated_.back()->instance.reset();
  }
}

void PluginLibrary::add_plugin(Manifest manifest, bool is_enabled, bool is_loaded) {
  for (std::uint32_t index = 0; index < manifest.claims.size(); ++index) {
    const Claim& claim = manifest.claims[index];
    std::vector<Claimant>& list = claimants_[hash_all(claim.form, Id(claim.name))];
    if (list.empty() || list.back().plugin != plugins_.size() ||
        manifest.claims[list.back().claim] != claim) {
      list.push_back({static_cast<std::uint32_t>(plugins_.size()), index});
    }
    has_paged_extensions_ |= claim.form == Form::Show && claim.detail == targets::paged.text;
  }
  plugins_.push_back({std::move(manifest), is_enabled, is_loaded});
}

void PluginLibrary::check_configuration() const {
  const auto known = [&](std::optional<Form> form) {
    std::vector<std::string> names;
    for (const Plugin& plugin : plugins_) {
      for (const Claim& claim :
           form ? std::span(plugin.manifest.claims) : std::span<const Claim>()) {
        if (claim.form == form) {
          names.push_back(form == Form::Service ? service_key(claim.name) : claim.name);
        }
      }
      if (!form) {
        names.push_back(plugin.manifest.plugin);
      }
    }
    return names;
  };
  const auto check = [&](std::string_view path, const char* what, std::optional<Form> form) {
    const ConfigValue& setting = *config_->find(path);
    for (const std::string& name :
         setting.origin != "default" ? config_->strings(path) : std::vector<std::string>()) {
      require_known(name, setting, what, known(form));
    }
    for (const auto& [key, value] : setting.entries()) {
      if (value.origin != "default") {
        require_known(key, value, what, known(form));
      }
    }
  };
  check("plugins.disabled", "plugin", std::nullopt);
  check("sources", "source", Form::Source);
  check("fonts.providers", "font provider", Form::FontProvider);
  check("services", "service", Form::Service);
  check("exporters", "exporter", Form::Exporter);
  for (const auto& [name, range] : config_->find("plugins.required")->entries()) {
    try {
      require_plugin(*this, name, std::get<std::string>(range.data));
    } catch (Error& error) {
      throw std::move(error).hint(
          concat("it is named under `plugins.required` (", range.origin, ')'));
    }
  }
}

std::span<const PluginLibrary::Claimant> PluginLibrary::claimants(Form form, Id name) const {
  const std::vector<Claimant>* list = claimants_.find(hash_all(form, name));
  return list != nullptr ? std::span(*list) : std::span<const Claimant>();
}

std::optional<PluginLibrary::Claimant> PluginLibrary::sole_claimant(Form form, Id name,
                                                                    std::string_view detail) const {
  std::optional<Claimant> enabled;
  std::optional<Claimant> disabled;
  for (const Claimant claimant : claimants(form, name)) {
    const Plugin& plugin = plugins_[claimant.plugin];
    if (!detail.empty() && claim_of(claimant).detail != detail) {
      continue;
    }
    if (plugin.is_enabled && enabled) {
      throw Error(concat(describe(claim_of(claimant)), " is claimed by two plugins, `",
                         plugins_[enabled->plugin].manifest.plugin, "` and `",
                         plugin.manifest.plugin, '`'))
          .hint("name one of them under `plugins.disabled` in the configuration");
    }
    (plugin.is_enabled ? enabled : disabled) = claimant;
  }
  if (!enabled && disabled) {
    throw Error(concat(describe(claim_of(*disabled)), " is provided by the plugin `",
                       plugins_[disabled->plugin].manifest.plugin, "`, which is disabled"))
        .hint(concat("it is named under `plugins.disabled` (",
                     config_->find("plugins.disabled")->origin, ')'));
  }
  return enabled;
}

std::optional<PluginLibrary::Claimant>
PluginLibrary::chosen_claimant(Form form, Id name, const std::string& path) const {
  const std::span<const Claimant> all = claimants(form, name);
  if (const std::optional<std::string> wanted = config_->get<std::string>(path);
      wanted && !all.empty()) {
    if (const std::optional<Claimant> chosen = sole_claimant(form, name, *wanted)) {
      return chosen;
    }
    std::vector<std::string> choices;
    for (const Claimant claimant : all) {
      choices.push_back(concat('`', claim_of(claimant).detail, '`'));
    }
    throw Error(concat(config_->find(path)->origin, ": `", path, "` is `", *wanted,
                       "`, but the plugins offer only ", enumerate(choices, "and")));
  }
  // The installation's own plugins come last, and are the default.
  const auto last = std::find_if(all.rbegin(), all.rend(), [&](Claimant claimant) {
    return plugins_[claimant.plugin].is_enabled;
  });
  if (last == all.rend()) {
    return sole_claimant(form, name);
  }
  return *std::ranges::find(all, last->plugin, &Claimant::plugin);
}

void PluginLibrary::load(Claimant claimant) const {
  Plugin& plugin = plugins_[claimant.plugin];
  if (!plugin.is_loaded && plugin.manifest.fault.empty()) {
    try {
      const PluginEntry* built_in = built_in_entry(plugin.manifest, config_->plugin_folder());
      const PluginEntry& entry =
          built_in != nullptr ? *built_in : load_plugin_entry(plugin.manifest.library_path);
      plugin.is_loaded = true;
      if (guard_plugin(entry.declare, [&] { return declarations_.run(entry.declare); }) !=
          plugin.manifest.claims) {
        plugin.manifest.fault = "its manifest does not list what it declares";
      }
    } catch (const Error& error) {
      plugin.manifest.fault = error.what();
    }
  }
  if (!plugin.manifest.fault.empty()) {
    throw Error(concat(describe(claim_of(claimant)), " is provided by the plugin `",
                       plugin.manifest.plugin, "`, which cannot be used: ", plugin.manifest.fault))
        .hint("run `quoin plugin rebuild`, or build or install the plugin again");
  }
}

const Element& PluginLibrary::load_element(Id name) const {
  const std::optional<Claimant> claimant = sole_claimant(Form::Element, name);
  if (!claimant) {
    throw Error("this needs an element that no installed plugin provides")
        .hint("`quoin plugin list` shows what is installed");
  }
  load(*claimant);
  return *declarations_.find_element(name);
}

void PluginLibrary::require_element(const Name& name) const {
  if (declarations_.find_element(name) == nullptr && !sole_claimant(Form::Element, name)) {
    throw Error(concat("no installed plugin provides the element `", name.text, '`'))
        .hint("`quoin plugin list` shows what is installed");
  }
}

bool PluginLibrary::has_element(Id name) const {
  return std::ranges::any_of(claimants(Form::Element, name), [&](Claimant claimant) {
    return plugins_[claimant.plugin].is_enabled;
  });
}

bool PluginLibrary::has_global(std::string_view name) const {
  return !claimants(Form::Global, Id(name)).empty() || !claimants(Form::Module, Id(name)).empty();
}

std::optional<Binding> PluginLibrary::global(const Str& name) const {
  const Id id(name.view());
  bool is_module = false;
  for (const Claimant claimant : claimants(Form::Module, id)) {
    if (plugins_[claimant.plugin].is_enabled) {
      load(claimant);
      is_module = true;
    }
  }
  if (!is_module) {
    const std::optional<Claimant> claimant =
        sole_claimant(claimants(Form::Global, id).empty() ? Form::Module : Form::Global, id);
    if (!claimant) {
      return std::nullopt;
    }
    load(*claimant);
  }
  return declarations_.globals().find(name);
}

const Scope* PluginLibrary::scope_of(const Type& type) const {
  if (declarations_.find_type(type.name) == nullptr) {
    if (const std::optional<Claimant> claimant = sole_claimant(Form::Type, type.name)) {
      load(*claimant);
    }
  }
  return declarations_.find_type(type.name);
}

ShowRule PluginLibrary::show_rule(const Element& element, const StyleChain& styles) const {
  static constexpr Id key("kernel.target");
  const Id target = styles.derive<Id>(key, [&] { return styles.get(targets::current); });
  if (target == targets::paged && !has_paged_extensions_) {
    return element.show_rule(target);
  }
  for (const Claimant claimant : claimants(Form::Show, element.id())) {
    const std::string& served = claim_of(claimant).detail;
    if (plugins_[claimant.plugin].is_enabled &&
        (Id(served) == target || served == concat(target.number()))) {
      load(claimant);
    }
  }
  const ShowRule added = declarations_.find_show_rule(target, element.id());
  return added != nullptr ? added : element.show_rule(target);
}

const GroupingRule& PluginLibrary::grouping(Id name) const {
  if (const GroupingRule* rule = declarations_.find_grouping(name)) {
    return *rule;
  }
  const std::optional<Claimant> claimant = sole_claimant(Form::Grouping, name);
  if (!claimant) {
    throw Error("an element joins a grouping rule that no installed plugin provides");
  }
  load(*claimant);
  return *declarations_.find_grouping(name);
}

void* PluginLibrary::instance_of(Claimant claimant) const {
  load(claimant);
  Declarations::Provider& provider = *declarations_.find_provider(claim_of(claimant));
  if (!provider.instance) {
    provider.instance =
        guard_plugin(&provider.make.target_type(), [&] { return provider.make(*this); });
    instantiated_.push_back(&provider);
  }
  return provider.instance.get();
}

void PluginLibrary::refuse_other_revisions(const Name& name,
                                           const std::optional<std::string>& provider) const {
  const auto is_wanted = [&](const Claim& claim) { return !provider || claim.detail == provider; };
  if (std::ranges::any_of(claimants(Form::Service, name),
                          [&](Claimant claimant) { return is_wanted(claim_of(claimant)); })) {
    return;
  }
  const std::string_view wanted = name.text;
  const std::string_view stem = wanted.substr(0, wanted.find('/') + 1);
  for (const Plugin& plugin : plugins_) {
    for (const Claim& claim : plugin.manifest.claims) {
      if (claim.form == Form::Service && !stem.empty() && claim.name.starts_with(stem) &&
          is_wanted(claim)) {
        throw Error(concat("the service `", wanted, "` is needed, but the plugin `",
                           plugin.manifest.plugin, "` provides another revision, `", claim.name,
                           '`'))
            .hint("update the plugin that has the older one, and run `quoin plugin rebuild`");
      }
    }
  }
}

void* PluginLibrary::find_service(const Name& name, bool required) const {
  if (void* const* known = services_.find(name.hash())) {
    return *known;
  }
  const auto is_enabled = [&](Claimant claimant) { return plugins_[claimant.plugin].is_enabled; };
  if (!required && std::ranges::none_of(claimants(Form::Service, name), is_enabled)) {
    return nullptr;
  }
  const std::string path = "services." + service_key(name.text);
  refuse_other_revisions(name, config_->get<std::string>(path));
  const std::optional<Claimant> claimant = chosen_claimant(Form::Service, name, path);
  if (!claimant) {
    throw Error(concat("no installed plugin provides the service `", name.text, '`'))
        .hint("`quoin plugin list` shows what is installed");
  }
  void* instance = instance_of(*claimant);
  return services_[name.hash()] = instance;
}

std::vector<std::string> PluginLibrary::names_of(Form form) const {
  std::vector<std::string> names;
  for (const Plugin& plugin : plugins_) {
    for (const Claim& claim : plugin.manifest.claims) {
      if (plugin.is_enabled && claim.form == form && !has_name(names, claim.name)) {
        names.push_back(claim.name);
      }
    }
  }
  return names;
}

/// Those that the setting lists come first.
std::vector<std::string> PluginLibrary::ordered_names(Form form, std::string_view path) const {
  const std::vector<std::string> listed = config_->strings(path);
  std::vector<std::string> names = names_of(form);
  std::ranges::stable_sort(
      names, {}, [&](const std::string& name) { return std::ranges::find(listed, name); });
  return names;
}

Source& PluginLibrary::source(const std::string& name) const {
  return *static_cast<Source*>(instance_of(sole_claimant(Form::Source, Id(name)).value()));
}

std::vector<FontProvider*> PluginLibrary::font_providers() const {
  std::vector<FontProvider*> providers;
  for (const std::string& name : ordered_names(Form::FontProvider, "fonts.providers")) {
    providers.push_back(static_cast<FontProvider*>(
        instance_of(sole_claimant(Form::FontProvider, Id(name)).value())));
  }
  return providers;
}

Exporter& PluginLibrary::exporter(const std::string& format) const {
  const std::optional<Claimant> claimant =
      chosen_claimant(Form::Exporter, Id(format), concat("exporters.", format, ".backend"));
  if (!claimant) {
    throw Error(concat("no installed plugin exports the format `", format, '`'))
        .hint(concat("the formats are ", enumerate(names_of(Form::Exporter), "and")));
  }
  auto& exporter = *static_cast<Exporter*>(instance_of(*claimant));
  const std::string path = "exporters." + format;
  if (const std::string defaults = exporter.default_settings();
      !defaults.empty() && !exporter_settings_.contains(path)) {
    exporter_settings_.emplace(path, config_->with_defaults(path, defaults));
  }
  return exporter;
}

Value PluginLibrary::setting(std::string_view path) const {
  const ConfigValue* value = config_ != nullptr ? config_->find(path) : nullptr;
  const std::size_t dot = path.rfind('.');
  if (const auto table = exporter_settings_.find(path.substr(0, dot));
      table != exporter_settings_.end()) {
    const ConfigValue* declared = table->second.find(path.substr(dot + 1));
    value = declared != nullptr ? declared : value;
  }
  const std::string* text = value != nullptr ? std::get_if<std::string>(&value->data) : nullptr;
  return value == nullptr || (text != nullptr && text->empty()) ? Value() : value->to_value();
}

} // namespace quoin
