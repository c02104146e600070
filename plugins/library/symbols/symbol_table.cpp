#include "symbol_table.h"

#include "deprecations.h"

#include <quoin/support/names.h>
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

const char* warning_in(std::span<const Deprecation> list, std::string_view name) {
  const auto found = std::ranges::find(list, name, &Deprecation::name);
  return found != list.end() ? found->warning : nullptr;
}

const char* warning_for(const SymbolTable& table, std::string_view name, bool is_current) {
  if (!table.has_deprecations) {
    return nullptr;
  }
  const char* recent = is_current ? warning_in(deprecated_since_0_15, name) : nullptr;
  return recent != nullptr ? recent : warning_in(deprecated_symbols, name);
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

/// The symbol as Typst 0.15 has it, or as the earlier editions do; nothing if they lack it.
std::optional<Binding> read_symbol(const SymbolTable& table, const std::string& path,
                                   std::string_view rest, bool is_current) {
  std::vector<Symbol::Variant> variants;
  do {
    rest.remove_prefix(rest.find_first_not_of(" \n"));
    std::string_view word = rest.substr(0, rest.find_first_of(" \n"));
    rest.remove_prefix(word.size());
    const bool is_added = word.starts_with('+');
    const bool is_dropped = word.starts_with('-');
    word.remove_prefix(is_added || is_dropped ? 1 : 0);
    const std::string_view modifiers = word.substr(0, word.find('='));
    if (is_current || !is_added) {
      variants.push_back({modifiers, unescape(word.substr(modifiers.size() + 1)),
                          warning_for(table, concat(path, '.', modifiers), is_current),
                          is_current && is_dropped});
    }
  } while (rest.starts_with(' ') || rest.starts_with("\n "));
  if (variants.empty()) {
    return std::nullopt;
  }
  const bool is_listed = !std::ranges::all_of(variants, &Symbol::Variant::is_withdrawn);
  return Binding{path.substr(path.rfind('.') + 1), to_value(Symbol(std::move(variants))),
                 warning_for(table, path, is_current), is_listed};
}

std::optional<Binding> find_binding(const SymbolTable& table, const std::string& prefix,
                                    std::string_view name) {
  if (!is_identifier(name)) {
    return std::nullopt;
  }
  const std::string path = concat(prefix, name);
  if (const std::optional<std::string_view> rest = find_line(table.text, path + ' ')) {
    Binding current = read_symbol(table, path, *rest, true).value();
    current.since = year_of_0_15;
    if (const std::optional<Binding> earlier = read_symbol(table, path, *rest, false)) {
      current.earlier = std::make_shared<const Binding>(*earlier);
    }
    return current;
  }
  const std::optional<std::string_view> member = find_line(table.text, path + '.');
  if (!member) {
    return std::nullopt;
  }
  Module module(name);
  module.scope().supply(table.supplier(path + '.'));
  const bool is_added = member->substr(member->find(' ')).starts_with(" +");
  return Binding{.name = name,
                 .value = module,
                 .since = static_cast<std::uint16_t>(is_added ? year_of_0_15 : 0)};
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
