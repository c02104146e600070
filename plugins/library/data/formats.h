#pragma once

#include <quoin/engine.h>

/// The readers of text formats take data that is already UTF-8. The writers take what `to_plain`
/// gives.
namespace quoin::plugins {

struct CsvOptions {
  /// A comma if it is not given.
  std::optional<char> delimiter;
  /// Whether the first row names the columns, and the others become dictionaries.
  bool has_header = false;
};

Value read_csv(Engine& engine, const Loaded& source, CsvOptions options);
Value read_json(const Loaded& source);
Value read_yaml(const Loaded& source);
Value read_toml(const Loaded& source);
Value read_xml(const Loaded& source);
/// As up to Typst 0.14: elements have no key `namespace`.
Value read_xml_without_namespaces(const Loaded& source);
Value read_cbor(const Loaded& source);
/// See `TypedCbor`.
Value read_typed_cbor(Engine& engine, const Bytes& data);
/// XML in the legacy code page that it declares, as UTF-8. Any other data stays as it is.
Bytes from_declared_encoding(const Bytes& xml);

std::string write_json(const Value& plain, bool pretty);
std::string write_yaml(const Value& plain);
std::string write_toml(const Dict& plain, bool pretty);
std::string write_cbor(const Value& plain);

enum class Binary : bool { AsRepr, Kept };

/// Reduces a value to `none`, booleans, numbers, strings, arrays and dictionaries. Content becomes
/// a dictionary of its fields, and anything else its `repr`.
Value to_plain(const Value& value, const Library& library, Binary bytes = Binary::AsRepr);

/// A finite float, with an exponent only where it is very large or small.
std::string short_float(double number);
/// In double quotes, with the escapes that JSON and TOML share.
std::string quoted(std::string_view text);

/// Builds a value from the events of a streaming parser. In a dictionary, keys and values
/// alternate.
class ValueBuilder {
public:
  /// Throws past `limits::data_depth`.
  void open(Kind collection);
  /// Gives the collection that is complete now.
  const Value& close();
  /// Throws on a key that is not a string.
  void add(Value value);
  /// YAML's `<<`: the next value, a dictionary or several, gives the entries that this one lacks.
  void add_merge_key();

  bool expects_key() const {
    return !open_.empty() && open_.back().collection.index() == 1 && !open_.back().key;
  }
  std::size_t depth() const { return open_.size(); }
  const Value& result() const { return latest_; }

private:
  struct Open {
    std::variant<Array, Dict> collection;
    std::optional<Str> key;
    bool merges = false;
  };

  void store(Value value);

  std::vector<Open> open_;
  Value latest_;
};

} // namespace quoin::plugins
