#include "kernel/host/config.h"

#include "kernel/host/disk.h"

#include <quoin/collections.h>
#include <quoin/support/spelling.h>

#include <algorithm>
#include <charconv>
#include <filesystem>

namespace quoin {
namespace {

using namespace std::string_view_literals;
using List = ConfigValue::List;
using Table = ConfigValue::Table;

/// Tables whose keys the defaults cannot know.
constexpr std::array open_tables{"inputs"sv,    "services"sv, "fonts.substitutes"sv,
                                 "exporters"sv, "settings"sv, "plugins.required"sv};
constexpr std::array path_keys{"root"sv,
                               "plugins.folders"sv,
                               "fonts.folders"sv,
                               "packages.path"sv,
                               "packages.cache-path"sv,
                               "citations.folder"sv,
                               "downloads.certificate"sv};
/// What a project's own file may not set.
constexpr std::array guarded_keys{"root"sv,      "plugins.folders"sv, "packages"sv,
                                  "downloads"sv, "limits"sv,          "sources"sv,
                                  "settings"sv,  "files"sv,           "sandbox"sv};

bool is_among(std::string_view path, std::span<const std::string_view> keys) {
  return std::ranges::find(keys, path) != keys.end();
}

std::string child_path(const std::string& path, const std::string& key) {
  return path.empty() ? key : concat(path, '.', key);
}

const char* describe_type(const ConfigValue& value) {
  constexpr std::array names{"nothing", "true or false", "a number",       "a number",
                             "text",    "a list",        "a table of keys"};
  return names.at(value.data.index());
}

std::optional<double> as_number(const ConfigValue& value) {
  if (const std::string* text = std::get_if<std::string>(&value.data)) {
    double number = 0;
    const auto [end, status] = std::from_chars(text->data(), text->data() + text->size(), number);
    return status == std::errc() && end == text->data() + text->size() ? std::optional(number)
                                                                       : std::nullopt;
  }
  if (const std::int64_t* integer = std::get_if<std::int64_t>(&value.data)) {
    return static_cast<double>(*integer);
  }
  return std::holds_alternative<double>(value.data) ? std::optional(std::get<double>(value.data))
                                                    : std::nullopt;
}

/// Turns a number or truth value into the text that it was written as.
void make_text(ConfigValue& value) {
  if (const bool* truth = std::get_if<bool>(&value.data)) {
    value.data = *truth ? "true" : "false";
  } else if (const std::int64_t* integer = std::get_if<std::int64_t>(&value.data)) {
    value.data = concat(*integer);
  } else if (const double* number = std::get_if<double>(&value.data)) {
    value.data = concat(*number);
  }
}

/// Gives `value` the type of `model`, or throws.
void conform(ConfigValue& value, const ConfigValue& model, const std::string& path) {
  const bool is_scalar =
      !std::holds_alternative<List>(value.data) && !std::holds_alternative<Table>(value.data);
  if (std::holds_alternative<List>(model.data) && is_scalar) {
    value.data = List{value};
  }
  if (List* items = std::get_if<List>(&value.data)) {
    for (ConfigValue& item : *items) {
      conform(item, {std::string()}, path);
    }
  }
  const bool wants_number = std::holds_alternative<std::int64_t>(model.data) ||
                            std::holds_alternative<double>(model.data);
  if (const std::optional<double> number = wants_number ? as_number(value) : std::nullopt;
      number && *number >= 0) {
    if (!std::holds_alternative<std::int64_t>(value.data)) {
      value.data = *number;
    }
    return;
  }
  if (std::holds_alternative<std::string>(model.data)) {
    make_text(value);
  }
  if (wants_number || value.data.index() != model.data.index()) {
    throw Error(
        concat(value.origin, ": `", path, "` expects ", describe_type(model),
               wants_number ? " that is not negative" : concat(", found ", describe_type(value))));
  }
}

void merge(ConfigValue& target, ConfigValue layer, const std::string& path) {
  if (std::holds_alternative<std::monostate>(layer.data)) {
    return;
  }
  if (!std::holds_alternative<std::monostate>(target.data)) {
    conform(layer, target, path.empty() ? "the file" : path);
  }
  Table* table = std::get_if<Table>(&target.data);
  if (table == nullptr) {
    target = std::move(layer);
    return;
  }
  // A table that the defaults do not declare belongs to a third party, and takes any key.
  const bool is_open = is_among(path, open_tables) || target.origin != "default";
  for (auto& [key, value] : std::get<Table>(layer.data)) {
    auto known = std::ranges::find(*table, key, &ConfigValue::Entry::key);
    const bool picks_back_end = key == "backend" && path.starts_with("exporters.");
    if (known == table->end() && !is_open && !picks_back_end) {
      std::vector<std::string> keys;
      std::ranges::transform(*table, std::back_inserter(keys), &ConfigValue::Entry::key);
      throw suggest(Error(concat(value.origin, ": unknown key `", child_path(path, key), '`')), key,
                    keys);
    }
    if (known == table->end()) {
      known = table->insert(known, {key, {}});
      if (path == "inputs" || path == "services" || path == "plugins.required" || picks_back_end) {
        known->value.data = std::string();
      }
    }
    merge(known->value, std::move(value), child_path(path, key));
  }
}

void set_origin(ConfigValue& value, const std::string& origin) {
  value.origin = origin;
  if (Table* table = std::get_if<Table>(&value.data)) {
    for (ConfigValue::Entry& entry : *table) {
      set_origin(entry.value, origin);
    }
  } else if (List* items = std::get_if<List>(&value.data)) {
    for (ConfigValue& item : *items) {
      set_origin(item, origin);
    }
  }
}

/// Checks a file's keys against its trust, and makes its paths absolute.
void settle(ConfigValue& value, const std::string& path, const std::filesystem::path& folder,
            Config::Trust trust) {
  const bool is_project = trust == Config::Trust::Project;
  if (is_project && is_among(path, guarded_keys)) {
    throw Error(concat(value.origin, ": a project's own configuration may not set `", path, '`'))
        .hint("if you trust the file, name it with `--config`");
  }
  if (Table* table = std::get_if<Table>(&value.data)) {
    for (ConfigValue::Entry& entry : *table) {
      settle(entry.value, child_path(path, entry.key), folder, trust);
    }
  } else if (List* items = std::get_if<List>(&value.data)) {
    for (ConfigValue& item : *items) {
      settle(item, path, folder, trust);
    }
  } else if (std::string* text = std::get_if<std::string>(&value.data);
             text != nullptr && !text->empty() && is_among(path, path_keys)) {
    *text = std::filesystem::weakly_canonical(folder / *text);
    if (is_project &&
        !(*text + '/').starts_with((std::filesystem::weakly_canonical(folder) / "").native())) {
      throw Error(
          concat(value.origin,
                 ": a project's own configuration may not name a folder outside the project"))
          .hint("if you trust the file, name it with `--config`");
    }
  }
}

} // namespace

ConfigValue ConfigValue::list_of(const std::vector<std::string>& items) {
  List list;
  for (const std::string& item : items) {
    list.push_back({item});
  }
  return {std::move(list)};
}

const ConfigValue* ConfigValue::find(std::string_view key) const {
  const auto found = std::ranges::find(entries(), key, &Entry::key);
  return found != entries().end() ? &found->value : nullptr;
}

std::span<const ConfigValue::Entry> ConfigValue::entries() const {
  const Table* table = std::get_if<Table>(&data);
  return table != nullptr ? std::span(*table) : std::span<const Entry>();
}

Value ConfigValue::to_value() const {
  return std::visit(
      []<class T>(const T& held) -> Value {
        if constexpr (std::is_same_v<T, List>) {
          Array items;
          for (const ConfigValue& item : held) {
            items.push(item.to_value());
          }
          return items;
        } else if constexpr (std::is_same_v<T, Table>) {
          Dict entries;
          for (const auto& [key, value] : held) {
            entries.insert(key, value.to_value());
          }
          return entries;
        } else if constexpr (std::is_same_v<T, std::monostate>) {
          return {};
        } else {
          return held;
        }
      },
      data);
}

Config::Config() {
  const std::filesystem::path libraries = library_folder();
  plugin_folder_ = libraries / "quoin";
  data_folder_ = libraries.parent_path() / "share" / "quoin";
  const std::string defaults = data_folder_ + "/quoin.yaml";
  root_ = parse_config(read_file(defaults), defaults);
  set_origin(root_, "default");
}

void Config::merge_file(const std::string& path, Trust trust) {
  merge_text(read_file(path), path, trust);
}

void Config::merge_text(const std::string& yaml, const std::string& name, Trust trust) {
  ConfigValue layer = parse_config(yaml, name);
  settle(layer, "", std::filesystem::absolute(name).parent_path(), trust);
  merge(root_, std::move(layer), "");
}

ConfigValue Config::with_defaults(const std::string& path, const std::string& yaml) const {
  ConfigValue table = parse_config(yaml, concat("the defaults of `", path, '`'));
  set_origin(table, "default");
  if (const ConfigValue* given = find(path)) {
    ConfigValue layer = *given;
    if (Table* entries = std::get_if<Table>(&layer.data)) {
      std::erase_if(*entries, [](const ConfigValue::Entry& entry) {
        return entry.value.origin == "default";
      });
    }
    merge(table, std::move(layer), path);
  }
  return table;
}

void Config::set(std::string_view path, ConfigValue value, const std::string& origin) {
  for (std::size_t end = path.size(); end != std::string_view::npos;) {
    const std::size_t dot = path.rfind('.', end - 1);
    value = {Table{{std::string(path.substr(dot + 1, end - dot - 1)), std::move(value)}}};
    end = dot;
  }
  set_origin(value, origin);
  merge(root_, std::move(value), "");
}

const ConfigValue* Config::find(std::string_view path) const {
  const ConfigValue* value = &root_;
  while (value != nullptr && !path.empty()) {
    const std::string_view key = path.substr(0, path.find('.'));
    value = value->find(key);
    path.remove_prefix(std::min(path.size(), key.size() + 1));
  }
  return value;
}

std::optional<double> Config::number(std::string_view path) const {
  const ConfigValue* value = find(path);
  return value != nullptr ? as_number(*value) : std::nullopt;
}

std::vector<std::string> Config::strings(std::string_view path) const {
  std::vector<std::string> result;
  for (const ConfigValue& item : get<List>(path).value_or(List())) {
    result.push_back(std::get<std::string>(item.data));
  }
  return result;
}

} // namespace quoin
