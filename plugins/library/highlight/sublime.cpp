#include "grammar.h"

#include <quoin/limits.h>
#include <quoin/support/yaml_tree.h>

#include <charconv>

namespace quoin::plugins {
namespace {

class SublimeReader {
public:
  SublimeReader(const Loaded& file, const YamlNode& root, Grammar& grammar)
      : file_(file), grammar_(grammar), root_(root) {}

  void read() {
    if (!root_["contexts"]["main"]) {
      fail(root_, "expected a syntax definition with `contexts`, one of them called `main`");
    }
    refuse(root_, "extends");
    grammar_.scope = root_["scope"].text;
    grammar_.keys = {ascii_lowercase(grammar_.scope), ascii_lowercase(root_["name"].text)};
    for (const YamlNode& extension : root_["file_extensions"].items) {
      grammar_.keys.push_back(ascii_lowercase(text_of(extension)));
    }
    for (const auto& entry : root_["contexts"].entries) {
      grammar_.named[hash_of(entry.key.text)] = &grammar_.add_context();
    }
    grammar_.main = *grammar_.named.find(hash_bytes("main"));
    const RuleSet* const* prototype = grammar_.named.find(hash_bytes("prototype"));
    std::size_t index = 0;
    for (const auto& entry : root_["contexts"].entries) {
      prototype_ = prototype != nullptr && entry.key.text != "prototype" ? *prototype : nullptr;
      fill(grammar_.contexts[index++], entry.value, 0);
    }
  }

private:
  [[noreturn]] void fail(const YamlNode& node, std::string message) const {
    throw file_.error_at(node.offset, std::move(message));
  }

  std::string text_of(const YamlNode& node) const {
    if (!node.is(YamlNode::Form::Scalar)) {
      fail(node, "this syntax definition is malformed: expected text");
    }
    return node.text;
  }

  static std::optional<bool> truth_of(const YamlNode& node) {
    const std::string word = ascii_lowercase(node.text);
    const bool holds = word == "true" || word == "yes" || word == "on";
    return holds || word == "false" || word == "no" || word == "off" ? std::optional(holds)
                                                                     : std::nullopt;
  }

  static std::optional<std::size_t> number_of(const YamlNode& node) {
    std::size_t number = 0;
    const std::string_view text = node.text;
    return std::from_chars(text.begin(), text.end(), number).ec == std::errc()
               ? std::optional(number)
               : std::nullopt;
  }

  void refuse(const YamlNode& entry, const char* key) const {
    if (entry[key]) {
      fail(entry[key], concat("syntax definitions with `", key, "` are not supported"));
    }
  }

  /// Aliases can make a small file stand for a huge one.
  void count_work(const YamlNode& node, std::size_t amount, int depth) {
    work_ += amount;
    if (work_ > limits::data_alias_expansion || depth > limits::syntax_depth) {
      fail(node,
           "this syntax definition is too large once its variables and aliases are filled in");
    }
  }

  std::string with_variables(const YamlNode& node, int depth) {
    auto text = text_of(node);
    count_work(node, text.size() + 1, depth);
    const YamlNode& variables = root_["variables"];
    for (std::size_t start = 0;
         variables && (start = text.find("{{", start)) != std::string::npos;) {
      const std::size_t end = text.find("}}", start);
      const YamlNode& value = variables[text.substr(start + 2, end - start - 2)];
      if (end == std::string::npos || !value) {
        ++start;
        continue;
      }
      const std::string replacement = with_variables(value, depth + 1);
      text.replace(start, end + 2 - start, replacement);
      start += replacement.size();
    }
    return text;
  }

  void fill(RuleSet& context, const YamlNode& entries, int depth) {
    context.prototype = prototype_;
    for (const YamlNode& entry : entries.items) {
      count_work(entry, sizeof(Rule) / 8, depth);
      if (!entry.is(YamlNode::Form::Mapping)) {
        fail(entry, "expected a rule with `match`, `include` or a `meta_` key");
      }
      if (entry["match"]) {
        context.items.emplace_back(&read_match(entry, depth));
      } else if (entry["include"]) {
        context.items.emplace_back(read_reference(entry["include"], depth));
      }
      context.scopes = entry["meta_scope"] ? entry["meta_scope"].text : context.scopes;
      context.content_scopes =
          entry["meta_content_scope"] ? entry["meta_content_scope"].text : context.content_scopes;
      context.prototype =
          truth_of(entry["meta_include_prototype"]).value_or(true) ? context.prototype : nullptr;
      if (entry["clear_scopes"]) {
        context.cleared_scopes = read_count(entry["clear_scopes"], SIZE_MAX);
      }
    }
  }

  /// A number, or a truth value that stands for `all` or none.
  static std::size_t read_count(const YamlNode& node, std::size_t all) {
    return truth_of(node).value_or(false) ? all : number_of(node).value_or(0);
  }

  Reference read_reference(const YamlNode& node, int depth) {
    if (node.is(YamlNode::Form::List)) {
      RuleSet& context = grammar_.add_context();
      fill(context, node, depth + 1);
      return {.direct = &context};
    }
    const auto text = text_of(node);
    const std::size_t mark = std::min(text.find('#'), text.size());
    const std::string name = text.substr(0, mark);
    const std::string context = text.substr(std::min(mark + 1, text.size()));
    if (name.starts_with("scope:")) {
      return {name.substr(name.find(':') + 1), context};
    }
    if (name.ends_with(".sublime-syntax")) {
      const std::string file_name = name.substr(name.rfind('/') + 1);
      return {file_name.substr(0, file_name.rfind('.')), context};
    }
    return {"", text};
  }

  Rule& read_pattern(const YamlNode& pattern, const YamlNode& captures, bool closes) {
    Rule& rule = grammar_.add_rule(with_variables(pattern, 0));
    rule.is_dependent = closes && rule.pattern.has_back_references();
    if (const std::optional<std::string> fault =
            rule.is_dependent ? std::nullopt : rule.pattern.fault()) {
      fail(pattern, concat("this regular expression is malformed: ", *fault));
    }
    for (const auto& [group, scope] : captures.entries) {
      const std::optional<std::size_t> number = number_of(group);
      if (!number) {
        fail(group, "expected the number of a group");
      }
      rule.captures.push_back({*number, scope.text});
    }
    std::ranges::sort(rule.captures, {}, &Capture::group);
    return rule;
  }

  Rule& read_match(const YamlNode& entry, int depth) {
    refuse(entry, "branch");
    const std::size_t pops = entry["pop"] ? read_count(entry["pop"], 1) : 0;
    Rule& rule = read_pattern(entry["match"], entry["captures"], pops > 0);
    rule.scopes = entry["scope"].text;
    rule.pops = entry["set"] ? 1 : pops;
    if (const YamlNode& targets = entry[entry["set"] ? "set" : "push"]) {
      const bool is_list =
          !targets.items.empty() && !targets.items[0].get().is(YamlNode::Form::Mapping);
      for (std::size_t index = 0; index < (is_list ? targets.items.size() : 1); ++index) {
        rule.pushes.push_back(
            read_reference(is_list ? targets.items[index].get() : targets, depth));
      }
    }
    if (entry["with_prototype"]) {
      rule.injected = read_reference(entry["with_prototype"], depth).direct;
    }
    if (entry["embed"] && !entry["escape"]) {
      fail(entry, "expected an `escape` pattern along with `embed`");
    }
    if (entry["embed"]) {
      RuleSet& embedded = grammar_.add_context();
      embedded.content_scopes = entry["embed_scope"].text;
      embedded.items.emplace_back(read_reference(entry["embed"], depth));
      rule.pushes.push_back({.direct = &embedded});
      rule.escape = &read_pattern(entry["escape"], entry["escape_captures"], true);
    }
    return rule;
  }

  const Loaded& file_;
  Grammar& grammar_;
  const YamlNode& root_;
  const RuleSet* prototype_ = nullptr;
  std::size_t work_ = 0;
};

} // namespace

std::unique_ptr<Grammar> read_sublime_syntax(const Loaded& file) {
  auto grammar = std::make_unique<Grammar>();
  const YamlTree tree(file.text(), [&](const YamlNode& place, const std::string& problem) {
    return file.error_at(place.offset, concat("this syntax definition is malformed: ", problem));
  });
  SublimeReader(file, tree.root(), *grammar).read();
  return grammar;
}

} // namespace quoin::plugins
