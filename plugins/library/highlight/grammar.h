#pragma once

#include "pattern.h"

#include <quoin/engine.h>
#include <quoin/support/ascii.h>

#include <deque>

/// One model for TextMate's and Sublime Text's grammars: a stack of contexts, whose innermost one
/// has the rules that are tried on the text.
namespace quoin::plugins {

struct Grammar;
struct Rule;
struct RuleSet;

/// Names a context: one of this grammar's, or one of another grammar's.
struct Reference {
  /// The other grammar's scope or name; empty for this one, and `$base` for the outermost one.
  std::string grammar;
  /// Empty for the main context.
  std::string context;
  /// For a context that is written in place.
  const RuleSet* direct = nullptr;
};

struct Capture {
  std::size_t group = 0;
  /// Scopes are parted by spaces, here and below.
  std::string scopes;
  /// If set, the group's text is scanned again with these rules.
  const RuleSet* rules = nullptr;
};

/// A context.
struct RuleSet {
  const Grammar* grammar = nullptr;
  /// For all of its text with the matches that open and close it, and for the text between them.
  std::string scopes;
  std::string content_scopes;
  std::vector<std::variant<const Rule*, Reference>> items;
  /// If set, the context ends at the first line that this does not match.
  const Rule* continuation = nullptr;
  /// How many of the scopes around it do not apply inside.
  std::size_t cleared_scopes = 0;
  /// Rules that come before its own where it is the context, but not where it is included.
  const RuleSet* prototype = nullptr;
};

struct Rule {
  const Grammar* grammar = nullptr;
  Pattern pattern;
  std::string scopes;
  /// In the order of their groups.
  std::vector<Capture> captures;
  /// How many contexts it closes, and which it then opens.
  std::size_t pops = 0;
  std::vector<Reference> pushes;
  /// Rules that come first in all the contexts that it opens, however deep.
  const RuleSet* injected = nullptr;
  /// If set, this closes those contexts wherever it matches.
  const Rule* escape = nullptr;
  /// Whether its pattern refers to the groups of the match that opened its context.
  bool is_dependent = false;
  /// See clues.h. It may have none.
  std::string clues;
};

struct Grammar {
  /// What documents and other grammars call it: its name, extensions and scope, in lower case.
  std::vector<std::string> keys;
  std::string scope;
  const RuleSet* main = nullptr;
  HashMap<const RuleSet*> named;
  std::deque<RuleSet> contexts;
  std::deque<Rule> rules;

  RuleSet& add_context() { return contexts.emplace_back(RuleSet{this}); }
  Rule& add_rule(std::string pattern) {
    return rules.emplace_back(Rule{this, Pattern(std::move(pattern))});
  }
};

/// Reads one of the installed grammars, which were TextMate's. Throws if it is damaged.
std::unique_ptr<Grammar> read_grammar_tables(std::string_view tables);
/// Reads a `.sublime-syntax` file. Throws if it is faulty.
std::unique_ptr<Grammar> read_sublime_syntax(const Loaded& file);

} // namespace quoin::plugins
