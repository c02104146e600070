#include "symbol_table.h"

#include <quoin/operators.h>
#include <quoin/registry.h>
#include <quoin/symbol.h>
#include <quoin/unicode.h>

#include <set>

namespace quoin::plugins {
namespace {

constexpr std::string_view general_symbols =
#include "sym_table.inc"
    ;
constexpr std::string_view emoji_symbols =
#include "emoji_table.inc"
    ;

Symbol::Variant read_variant(const std::variant<Str, Array>& given) {
  Symbol::Variant variant;
  if (const auto* pair = std::get_if<Array>(&given)) {
    if (pair->size() != 2) {
      throw Error(concat("expected a pair of modifiers and a character, found an array of length ",
                         pair->size()));
    }
    variant = {cast<Str>((*pair)[0]), cast<Str>((*pair)[1])};
  } else {
    variant.text = std::get<Str>(given);
  }
  if (variant.text.empty() || next_cluster(variant.text, 0) != variant.text.size()) {
    throw Error(concat("expected one grapheme cluster, found ", repr_text(variant.text)));
  }
  return variant;
}

std::set<std::string> read_modifiers(std::string_view joined) {
  std::set<std::string> modifiers;
  for (std::size_t start = 0; !joined.empty() && start <= joined.size();) {
    const std::string_view modifier = joined.substr(start, joined.find('.', start) - start);
    if (!is_identifier(modifier)) {
      throw Error(concat("expected a name as a modifier, found ", repr_text(modifier)));
    }
    if (!modifiers.emplace(modifier).second) {
      throw Error(concat("the modifier `", modifier, "` is given twice"));
    }
    start += modifier.size() + 1;
  }
  return modifiers;
}

Symbol construct_symbol(const Rest<Spanned<std::variant<Str, Array>>>& arguments) {
  if (arguments.empty()) {
    throw Error("expected at least one variant of the symbol");
  }
  std::vector<Symbol::Variant> variants;
  std::set<std::set<std::string>> seen;
  for (const Spanned<std::variant<Str, Array>>& argument : arguments) {
    at(argument.span, [&] {
      variants.push_back(read_variant(argument.value));
      if (!seen.insert(read_modifiers(variants.back().modifiers)).second) {
        throw Error("an earlier variant has the same modifiers")
            .hint("the order of modifiers does not matter");
      }
    });
  }
  return Symbol(std::move(variants));
}

void declare_symbols(Registry& registry) {
  registry.type(Symbol::type, "A character with named variants, which modifiers choose among.",
                Native("symbol(..variants)",
                       "Takes a character, and pairs of modifiers and a character.",
                       construct_symbol));
  registry.module("sym", "Symbols by name.").supply(SymbolTable{general_symbols, true}.supplier());
  registry.module("emoji", "Emoji by name.").supply(SymbolTable{emoji_symbols}.supplier());
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_symbols);
