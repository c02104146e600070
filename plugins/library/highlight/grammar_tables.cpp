// The installed grammars are tables, which data/tables.mjs writes. A number is digits and a colon.
// A text is its size and its bytes, and a list its length and its items. Rules and contexts are
// named by their places from 1, or by 0 for none.
//
//     file     signature, scope, number of contexts, list of rules, the contexts, main context,
//              list of (name, context)
//     rule     pattern, clues, 0 or 1 for `while` or 2 for `end`, scopes, the context that it
//     opens,
//              list of (group, scopes, context)
//     context  scopes, content scopes, `while` rule, list of items
//     item     a rule; or 0, a grammar's name, a context's name, and that context if it is known
#include "grammar.h"

#include <charconv>

namespace quoin::plugins {
namespace {

class TableReader {
public:
  explicit TableReader(std::string_view tables) : rest_(tables) {}

  std::unique_ptr<Grammar> read() && {
    require(text() == "quoin grammar 1");
    grammar_->scope = text();
    repeat([&] { grammar_->add_context(); });
    repeat([&] { read_rule(); });
    for (RuleSet& context : grammar_->contexts) {
      read_context(context);
    }
    grammar_->main = pick(grammar_->contexts);
    require(grammar_->main != nullptr);
    repeat([&] {
      const Hash name = hash_of(text());
      grammar_->named[name] = pick(grammar_->contexts);
    });
    return std::move(grammar_);
  }

private:
  enum RuleKind : std::uint8_t { Plain, While, End };

  static void require(bool condition) {
    if (!condition) {
      throw Error("the installed grammar of this language is missing or damaged")
          .hint("install Quoin again");
    }
  }

  std::size_t number() {
    std::size_t value = 0;
    const auto [stop, problem] = std::from_chars(rest_.begin(), rest_.end(), value);
    require(problem == std::errc() && stop != rest_.end() && *stop == ':');
    rest_ = {stop + 1, rest_.end()};
    return value;
  }

  /// Each thing that it counts takes a byte at least.
  std::size_t count() {
    const std::size_t value = number();
    require(value <= rest_.size());
    return value;
  }

  std::string_view text() {
    const std::size_t size = count();
    return std::exchange(rest_, rest_.substr(size)).substr(0, size);
  }

  void repeat(Callback<void()> action) {
    for (std::size_t left = count(); left > 0; --left) {
      action();
    }
  }

  template <class T> const T* pick(const std::deque<T>& table) {
    const std::size_t place = number();
    require(place <= table.size());
    return place > 0 ? &table[place - 1] : nullptr;
  }

  void read_rule() {
    Rule& rule = grammar_->add_rule(std::string(text()));
    rule.clues = text();
    const std::size_t kind = number();
    rule.pops = kind == End ? 1 : 0;
    rule.is_dependent = kind != Plain && rule.pattern.has_back_references();
    rule.scopes = text();
    if (const RuleSet* opened = pick(grammar_->contexts)) {
      rule.pushes.push_back({.direct = opened});
    }
    repeat([&] {
      rule.captures.push_back({number(), std::string(text()), pick(grammar_->contexts)});
    });
  }

  void read_context(RuleSet& context) {
    context.scopes = text();
    context.content_scopes = text();
    context.continuation = pick(grammar_->rules);
    repeat([&] {
      if (const Rule* rule = pick(grammar_->rules)) {
        context.items.emplace_back(rule);
      } else {
        context.items.emplace_back(
            Reference{std::string(text()), std::string(text()), pick(grammar_->contexts)});
      }
    });
  }

  std::string_view rest_;
  std::unique_ptr<Grammar> grammar_ = std::make_unique<Grammar>();
};

} // namespace

std::unique_ptr<Grammar> read_grammar_tables(std::string_view tables) {
  return TableReader(tables).read();
}

} // namespace quoin::plugins
