#include "formats.h"

#include <quoin/operators.h>
#include <quoin/support/encoding.h>
#include <quoin/support/names.h>
#include <quoin/support/paths.h>
#include <quoin/support/typed_cbor.h>
#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

using SourceArgument = Spanned<DataSource>;

enum class TextEncoding : std::uint8_t { Utf8 };
constexpr auto choices(TextEncoding /*encoding*/) { return std::array{"utf8"}; }

Loaded as_text(Loaded loaded) {
  const bool is_file = loaded.file != FileId::None;
  loaded.data = at(loaded.span, [&] {
    return decode_text(loaded.data, loaded.file, is_file ? "the file" : "the data");
  });
  return loaded;
}

/// Takes a path or bytes, as the functions named after the formats do.
Loaded from_source(Call& call, const SourceArgument& source) { return call.engine.load(source); }

/// Takes the text itself or bytes, as the `decode` functions do.
Loaded from_data(Call& /*call*/, const SourceArgument& source) {
  if (anchored_path(source.value)) {
    throw Error(source.span, "expected string or bytes, found path");
  }
  const auto* text = std::get_if<Str>(&source.value);
  return {text != nullptr ? Bytes(text->string()) : std::get<Bytes>(source.value), source.span};
}

Loaded from_xml_source(Call& call, const SourceArgument& source) {
  Loaded loaded = from_source(call, source);
  loaded.data = at(source.span, [&] { return from_declared_encoding(loaded.data); });
  return loaded;
}

using Loader = Loaded (*)(Call&, const SourceArgument&);

/// A document may read one file many times over, so the value is kept.
template <Loader Load, Value (*Read)(const Loaded&)>
Value load_text(Call& call, const SourceArgument& source) {
  static constexpr Name topic{"parsed data"};
  const Loaded loaded = Load(call, source);
  return call.engine.memoize<Value>(hash_all(topic, Read, loaded.data),
                                    [&] { return Read(as_text(loaded)); });
}

template <Loader Load> Value load_xml(Call& call, const SourceArgument& source) {
  return is_since_0_15(call) ? load_text<Load, read_xml>(call, source)
                             : load_text<Load, read_xml_without_namespaces>(call, source);
}

template <Loader Load> Value load_cbor(Call& call, const SourceArgument& source) {
  return read_cbor(Load(call, source));
}

template <Loader Load>
Value load_csv(Call& call, const SourceArgument& source, const Given<Spanned<Str>>& delimiter,
               const Given<Spanned<Value>>& row_type) {
  CsvOptions options;
  if (delimiter && delimiter->value.size() != 1) {
    throw Error(delimiter->span, concat("expected one ASCII character as the delimiter, found ",
                                        repr_text(delimiter->value)));
  }
  if (delimiter) {
    options.delimiter = delimiter->value.view().front();
  }
  options.has_header = row_type && row_type->value == Value(type_of(Kind::Dict));
  if (row_type && !options.has_header && row_type->value != Value(type_of(Kind::Array))) {
    throw Error(row_type->span, concat("expected the type `array` or `dictionary`, found ",
                                       repr(row_type->value, call.engine.library())));
  }
  return read_csv(call.engine, as_text(Load(call, source)), options);
}

Value read_file(Call& call, const Spanned<std::variant<Str, FilePath>>& path,
                Given<std::optional<TextEncoding>> encoding) {
  const Value written = to_value(path.value);
  const Bytes data = call.engine.load({cast<DataSource>(written), path.span}).data;
  if (encoding && !*encoding) {
    return data;
  }
  if (!find_invalid_utf8(data.view())) {
    return data.view();
  }
  return at(path.span, [&] {
    return Value(decode_text(data, FileId::None, repr(written, call.engine.library())).view());
  });
}

Value plain_argument(Call& call, const Spanned<Value>& value, Binary bytes = Binary::AsRepr) {
  return at(value.span, [&] { return to_plain(value.value, call.engine.library(), bytes); });
}

std::string encode_toml(Call& call, const Spanned<Dict>& value, Given<bool> pretty) {
  const Dict plain = plain_argument(call, {value.value, value.span}).as<Dict>();
  return at(value.span, [&] { return write_toml(plain, pretty.value_or(true)); });
}

Scope& declare_format(Registry& registry, const Native& load, const Native& decode) {
  Scope& members = registry.function(load);
  members.function(decode).deprecation =
      "`decode` is deprecated; pass bytes to the format's own function instead";
  return members;
}

class InputCbor final : public TypedCbor {
public:
  Value decode(Engine& engine, const Bytes& bytes) override {
    return read_typed_cbor(engine, bytes);
  }
};

void declare_data(Registry& registry) {
  registry.service<TypedCbor, InputCbor>("data");
  constexpr const char* decodes = "Reads a string or bytes.";
  registry.function({"read(path, encoding: \"utf8\")",
                     "A file's text, or with the encoding `none` its bytes.", read_file});
  declare_format(
      registry,
      {"csv(source, delimiter: \",\", row-type: array)",
       "Reads a table as rows of strings; for dictionaries, the first row gives the keys.",
       load_csv<from_source>},
      {"decode(data, delimiter: \",\", row-type: array)", decodes, load_csv<from_data>});
  declare_format(
      registry,
      {"json(source)", "Reads JSON from a file or bytes.", load_text<from_source, read_json>},
      {"decode(data)", decodes, load_text<from_data, read_json>})
      .function({"encode(value, pretty: true)", "Writes a value as JSON.",
                 [](Call& call, const Spanned<Value>& value, Given<bool> pretty) {
                   return write_json(plain_argument(call, value), pretty.value_or(true));
                 }});
  declare_format(
      registry,
      {"yaml(source)", "Reads YAML from a file or bytes.", load_text<from_source, read_yaml>},
      {"decode(data)", decodes, load_text<from_data, read_yaml>})
      .function(
          {"encode(value)", "Writes a value as YAML.", [](Call& call, const Spanned<Value>& value) {
             return write_yaml(plain_argument(call, value));
           }});
  declare_format(
      registry,
      {"toml(source)", "Reads TOML from a file or bytes.", load_text<from_source, read_toml>},
      {"decode(data)", decodes, load_text<from_data, read_toml>})
      .function({"encode(value, pretty: true)", "Writes a dictionary as TOML.", encode_toml});
  declare_format(registry,
                 {"xml(source)",
                  "Reads XML as strings and dictionaries of `tag`, `attrs` and `children`.",
                  load_xml<from_xml_source>},
                 {"decode(data)", decodes, load_xml<from_data>});
  declare_format(registry,
                 {"cbor(source)", "Reads CBOR from a file or bytes.", load_cbor<from_source>},
                 {"decode(data)", "Reads bytes.", load_cbor<from_data>})
      .function(
          {"encode(value)", "Writes a value as CBOR.", [](Call& call, const Spanned<Value>& value) {
             return Bytes(write_cbor(plain_argument(call, value, Binary::Kept)));
           }});
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_data);
