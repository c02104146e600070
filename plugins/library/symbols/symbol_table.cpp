#include "symbol_table.h"

#include "deprecations.h"

#include <quoin/symbol.h>
#include <quoin/unicode.h>

#include <charconv>
#include <cstring>

namespace quoin::plugins {
namespace {

std::string unescape(std::string_view text) {
  constexpr std::string_view opening = "\\u{";
  std::string result;
  for (std::size_t start = 0; (start = text.find(opening)) != std::string_view::npos;) {
    result += text.substr(0, start);
    std::uint32_t point = 0;
    const char* brace =
        std::from_chars(text.begin() + start + opening.size(), text.end(), point, 16).ptr;
    append_utf8(result, point);
    text = {brace + 1, text.end()};
  }
  return result += text;
}

const char* warning_for(const SymbolTable& table, std::string_view name) {
  const auto* found = std::ranges::find(deprecated_symbols, name, &Deprecation::name);
  return table.has_deprecations && found != std::end(deprecated_symbols) ? found->warning : nullptr;
}

/// The rest of the table after the first line that starts with `start`.
std::optional<std::string_view> find_line(std::string_view table, const std::string& start) {
  const std::string needle = '\n' + start;
  const void* found = memmem(table.data(), table.size(), needle.data(), needle.size());
  if (found == nullptr) {
    return std::nullopt;
  }
  return std::string_view(static_cast<const char*>(found) + needle.size(), table.end());
}

Symbol read_symbol(const SymbolTable& table, const std::string& name, std::string_view rest) {
  std::vector<Symbol::Variant> variants;
  do {
    rest.remove_prefix(rest.find_first_not_of(" \n"));
    const std::string_view word = rest.substr(0, rest.find_first_of(" \n"));
    const std::string_view modifiers = word.substr(0, word.find('='));
    variants.push_back({modifiers, unescape(word.substr(modifiers.size() + 1)),
                        warning_for(table, concat(name, '.', modifiers))});
    rest.remove_prefix(word.size());
  } while (rest.starts_with(' ') || rest.starts_with("\n "));
  return Symbol(std::move(variants));
}

std::optional<Binding> find_binding(const SymbolTable& table, const std::string& prefix,
                                    std::string_view name) {
  if (!is_identifier(name)) {
    return std::nullopt;
  }
  const std::string path = concat(prefix, name);
  if (const std::optional<std::string_view> rest = find_line(table.text, path + ' ')) {
    return Binding{name, to_value(read_symbol(table, path, *rest)), warning_for(table, path)};
  }
  if (!find_line(table.text, path + '.')) {
    return std::nullopt;
  }
  Module module(name);
  module.scope().supply(table.supplier(path + '.'));
  return Binding{name, module};
}

std::vector<Str> list_names(std::string_view rest, const std::string& prefix) {
  std::vector<Str> names;
  while (const std::optional<std::string_view> line = find_line(rest, prefix)) {
    rest = *line;
    const std::string_view name = rest.substr(0, rest.find_first_of(" ."));
    if (!name.empty() && (names.empty() || names.back() != name)) {
      names.emplace_back(name);
    }
  }
  return names;
}

} // namespace

Scope::Supplier SymbolTable::supplier(const std::string& prefix) const {
  return {.find = [table = *this,
                   prefix](std::string_view name) { return find_binding(table, prefix, name); },
          .names = [table = *this, prefix] { return list_names(table.text, prefix); }};
}

} // namespace quoin::plugins
