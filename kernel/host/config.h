#pragma once

#include <quoin/value.h>

#include <span>
#include <variant>
#include <vector>

namespace quoin {

/// A value of the configuration. It is plain data, so compilers on several threads can copy it.
struct QUOIN_API ConfigValue {
  struct Entry;
  using List = std::vector<ConfigValue>;
  using Table = std::vector<Entry>;

  std::variant<std::monostate, bool, std::int64_t, double, std::string, List, Table> data;
  /// Where it was set: `file:line`, a flag or a variable of the environment.
  std::string origin;

  static ConfigValue list_of(const std::vector<std::string>& items);
  /// Null unless this is a table with that key.
  const ConfigValue* find(std::string_view key) const;
  /// Empty unless this is a table.
  std::span<const Entry> entries() const;
  Value to_value() const;
  /// One line that reads back as the same value.
  std::string to_yaml() const;
};

struct ConfigValue::Entry {
  std::string key;
  ConfigValue value;
};

/// Settings in layers: each one that is merged or set overrides those before. The defaults decide
/// which keys exist and of what type they are. All faults are thrown as errors that name the
/// origin.
class QUOIN_API Config {
public:
  enum class Trust : std::uint8_t {
    /// The user wrote or named the file.
    Full,
    /// It came with a project, so it may not load code, nor widen what documents can reach.
    Project,
  };

  /// The defaults of the installation that this library belongs to.
  Config();

  /// Paths in the file are relative to its folder.
  void merge_file(const std::string& path, Trust trust = Trust::Full);
  /// `name` stands for the text in messages.
  void merge_text(const std::string& yaml, const std::string& name, Trust trust = Trust::Full);
  /// The table at `path`, checked against defaults that a plugin gives as YAML, and filled from
  /// them.
  ConfigValue with_defaults(const std::string& path, const std::string& yaml) const;
  /// `path` is dotted, as in `fonts.system`. A table is merged into what is there.
  void set(std::string_view path, ConfigValue value, const std::string& origin);

  /// Null if there is no such key.
  const ConfigValue* find(std::string_view path) const;
  /// Nothing if it is not set.
  template <class T> std::optional<T> get(std::string_view path) const {
    const ConfigValue* value = find(path);
    const T* held = value != nullptr ? std::get_if<T>(&value->data) : nullptr;
    return held != nullptr ? std::optional(*held) : std::nullopt;
  }
  /// Takes an integer too.
  std::optional<double> number(std::string_view path) const;
  std::vector<std::string> strings(std::string_view path) const;
  const ConfigValue& root() const { return root_; }

  const std::string& plugin_folder() const { return plugin_folder_; }
  const std::string& data_folder() const { return data_folder_; }

private:
  ConfigValue root_;
  std::string plugin_folder_;
  std::string data_folder_;
};

/// Reads a YAML file's text. Each value's origin is `name:line`.
ConfigValue parse_config(const std::string& yaml, const std::string& name);

} // namespace quoin
