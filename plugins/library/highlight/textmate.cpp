// A TextMate rule with `begin` becomes a rule that opens a context, which holds its `patterns` and
// a rule for its `end`. Repositories may nest; a name means the innermost entry that has it.
#include "grammar.h"

#include <nlohmann/json.hpp>

namespace quoin::plugins {
namespace {

using Json = nlohmann::json;

const Json& member(const Json& object, const char* key) {
  static const Json absent;
  const auto found = object.find(key);
  return found != object.end() ? *found : absent;
}

std::string text_member(const Json& object, const char* key) {
  const Json& value = member(object, key);
  return value.is_string() ? value.get<std::string>() : std::string();
}

class TextMateReader {
public:
  explicit TextMateReader(Grammar& grammar) : grammar_(grammar) {}

  /// Adds what `entry` stands for to a context.
  void add(RuleSet& context, const Json& entry) {
    const Json& repository = member(entry, "repository");
    if (repository.is_object()) {
      open_repository(repository);
    }
    if (member(entry, "match").is_string()) {
      Rule& rule = read_rule(entry, "match", "captures");
      rule.scopes = text_member(entry, "name");
      context.items.emplace_back(&rule);
    } else if (member(entry, "begin").is_string()) {
      context.items.emplace_back(&read_region(entry));
    } else if (member(entry, "include").is_string()) {
      context.items.emplace_back(read_reference(text_member(entry, "include")));
    } else {
      add_all(context, entry.is_array() ? entry : member(entry, "patterns"));
    }
    if (repository.is_object() && repositories_.size() > 1) {
      repositories_.pop_back();
    }
  }

  void publish_repository() {
    if (!repositories_.empty()) {
      grammar_.named = std::move(repositories_.front());
    }
  }

private:
  void add_all(RuleSet& context, const Json& entries) {
    for (std::size_t index = 0; entries.is_array() && index < entries.size(); ++index) {
      add(context, entries[index]);
    }
  }

  void open_repository(const Json& repository) {
    const std::size_t first = grammar_.contexts.size();
    HashMap<const RuleSet*>& names = repositories_.emplace_back();
    for (const auto& entry : repository.items()) {
      names[hash_of(entry.key())] = &grammar_.add_context();
    }
    std::size_t index = first;
    for (const Json& entry : repository) {
      add(grammar_.contexts[index++], entry);
    }
  }

  Reference read_reference(const std::string& name) const {
    const std::size_t mark = std::min(name.find('#'), name.size());
    Reference reference{name == "$self" ? "" : name.substr(0, mark),
                        name.substr(std::min(mark + 1, name.size()))};
    for (const HashMap<const RuleSet*>& names : repositories_) {
      if (const RuleSet* const* found =
              mark == 0 ? names.find(hash_of(reference.context)) : nullptr) {
        reference.direct = *found;
      }
    }
    return reference;
  }

  Rule& read_rule(const Json& entry, const char* pattern_key, const char* captures_key) {
    Rule& rule = grammar_.add_rule(text_member(entry, pattern_key));
    for (const auto& item :
         member(entry, entry.contains(captures_key) ? captures_key : "captures").items()) {
      Capture capture{std::strtoul(item.key().c_str(), nullptr, 10),
                      text_member(item.value(), "name")};
      if (item.value().contains("patterns")) {
        RuleSet& rules = grammar_.add_context();
        add_all(rules, member(item.value(), "patterns"));
        capture.rules = &rules;
      }
      rule.captures.push_back(std::move(capture));
    }
    std::ranges::sort(rule.captures, {}, &Capture::group);
    return rule;
  }

  Rule& read_region(const Json& entry) {
    RuleSet& inside = grammar_.add_context();
    inside.scopes = text_member(entry, "name");
    inside.content_scopes = text_member(entry, "contentName");
    add_all(inside, member(entry, "patterns"));
    if (member(entry, "while").is_string()) {
      Rule& continuation = read_rule(entry, "while", "whileCaptures");
      continuation.is_dependent = continuation.pattern.has_back_references();
      inside.continuation = &continuation;
    } else if (member(entry, "end").is_string()) {
      Rule& end = read_rule(entry, "end", "endCaptures");
      end.pops = 1;
      end.is_dependent = end.pattern.has_back_references();
      const Json& is_last = member(entry, "applyEndPatternLast");
      inside.items.emplace(
          is_last == true || is_last == 1 ? inside.items.end() : inside.items.begin(), &end);
    }
    Rule& begin = read_rule(entry, "begin", "beginCaptures");
    begin.pushes.push_back({.direct = &inside});
    return begin;
  }

  Grammar& grammar_;
  std::vector<HashMap<const RuleSet*>> repositories_;
};

} // namespace

std::unique_ptr<Grammar> read_textmate_grammar(std::string_view json) {
  const Json root = Json::parse(json, nullptr, false);
  if (!root.is_object()) {
    throw Error("the installed grammar of this language is missing or damaged")
        .hint("install Quoin again");
  }
  auto grammar = std::make_unique<Grammar>();
  grammar->scope = text_member(root, "scopeName");
  RuleSet& main = grammar->add_context();
  grammar->main = &main;
  TextMateReader reader(*grammar);
  reader.add(main, root);
  reader.publish_repository();
  return grammar;
}

} // namespace quoin::plugins
