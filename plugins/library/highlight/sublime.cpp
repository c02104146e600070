#include "grammar.h"

#include <quoin/limits.h>

#include <yaml-cpp/yaml.h>

namespace quoin::plugins {
namespace {

class SublimeReader {
public:
  SublimeReader(const Loaded& file, Grammar& grammar)
      : file_(file), grammar_(grammar), root_(YAML::Load(std::string(file.text()))) {}

  void read() {
    if (!root_.IsMap() || !root_["contexts"] || !root_["contexts"].IsMap() ||
        !root_["contexts"]["main"]) {
      fail(root_, "expected a syntax definition with `contexts`, one of them called `main`");
    }
    refuse(root_, "extends");
    grammar_.scope = root_["scope"].as<std::string>("");
    grammar_.keys = {ascii_lowercase(grammar_.scope),
                     ascii_lowercase(root_["name"].as<std::string>(""))};
    for (const YAML::Node& extension : root_["file_extensions"]) {
      grammar_.keys.push_back(ascii_lowercase(extension.as<std::string>()));
    }
    for (const auto& entry : root_["contexts"]) {
      grammar_.named[hash_of(entry.first.as<std::string>())] = &grammar_.add_context();
    }
    grammar_.main = *grammar_.named.find(hash_bytes("main"));
    const RuleSet* const* prototype = grammar_.named.find(hash_bytes("prototype"));
    std::size_t index = 0;
    for (const auto& entry : root_["contexts"]) {
      prototype_ = prototype != nullptr && entry.first.as<std::string>() != "prototype" ? *prototype
                                                                                        : nullptr;
      fill(grammar_.contexts[index++], entry.second, 0);
    }
  }

private:
  [[noreturn]] void fail(const YAML::Node& node, std::string message) const {
    throw file_.error_at(static_cast<std::size_t>(std::max(node.Mark().pos, 0)),
                         std::move(message));
  }

  void refuse(const YAML::Node& entry, const char* key) const {
    if (entry[key]) {
      fail(entry[key], concat("syntax definitions with `", key, "` are not supported"));
    }
  }

  /// Aliases can make a small file stand for a huge one.
  void count_work(const YAML::Node& node, std::size_t amount, int depth) {
    work_ += amount;
    if (work_ > limits::data_alias_expansion || depth > limits::syntax_depth) {
      fail(node,
           "this syntax definition is too large once its variables and aliases are filled in");
    }
  }

  std::string with_variables(const YAML::Node& node, int depth) {
    auto text = node.as<std::string>();
    count_work(node, text.size() + 1, depth);
    const YAML::Node variables = root_["variables"];
    for (std::size_t start = 0;
         variables && (start = text.find("{{", start)) != std::string::npos;) {
      const std::size_t end = text.find("}}", start);
      const YAML::Node value = variables[text.substr(start + 2, end - start - 2)];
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

  void fill(RuleSet& context, const YAML::Node& entries, int depth) {
    context.prototype = prototype_;
    for (const YAML::Node& entry : entries) {
      count_work(entry, sizeof(Rule) / 8, depth);
      if (!entry.IsMap()) {
        fail(entry, "expected a rule with `match`, `include` or a `meta_` key");
      }
      if (entry["match"]) {
        context.items.emplace_back(&read_match(entry, depth));
      } else if (entry["include"]) {
        context.items.emplace_back(read_reference(entry["include"], depth));
      }
      context.scopes = entry["meta_scope"].as<std::string>(context.scopes);
      context.content_scopes = entry["meta_content_scope"].as<std::string>(context.content_scopes);
      context.prototype =
          entry["meta_include_prototype"].as<bool>(true) ? context.prototype : nullptr;
      if (entry["clear_scopes"]) {
        context.cleared_scopes = read_count(entry["clear_scopes"], SIZE_MAX);
      }
    }
  }

  /// A number, or a truth value that stands for `all` or none.
  static std::size_t read_count(const YAML::Node& node, std::size_t all) {
    return node.as<bool>(false) ? all : node.as<std::size_t>(0);
  }

  Reference read_reference(const YAML::Node& node, int depth) {
    if (node.IsSequence()) {
      RuleSet& context = grammar_.add_context();
      fill(context, node, depth + 1);
      return {.direct = &context};
    }
    const auto text = node.as<std::string>();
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

  Rule& read_pattern(const YAML::Node& pattern, const YAML::Node& captures, bool closes) {
    Rule& rule = grammar_.add_rule(with_variables(pattern, 0));
    rule.is_dependent = closes && rule.pattern.has_back_references();
    if (const std::optional<std::string> fault =
            rule.is_dependent ? std::nullopt : rule.pattern.fault()) {
      fail(pattern, concat("this regular expression is malformed: ", *fault));
    }
    for (const auto& capture : captures) {
      rule.captures.push_back(
          {capture.first.as<std::size_t>(), capture.second.as<std::string>("")});
    }
    std::ranges::sort(rule.captures, {}, &Capture::group);
    return rule;
  }

  Rule& read_match(const YAML::Node& entry, int depth) {
    refuse(entry, "branch");
    const std::size_t pops = entry["pop"] ? read_count(entry["pop"], 1) : 0;
    Rule& rule = read_pattern(entry["match"], entry["captures"], pops > 0);
    rule.scopes = entry["scope"].as<std::string>("");
    rule.pops = entry["set"] ? 1 : pops;
    if (const YAML::Node targets = entry[entry["set"] ? "set" : "push"]) {
      const bool is_list = targets.IsSequence() && targets.size() > 0 && !targets[0].IsMap();
      for (std::size_t index = 0; index < (is_list ? targets.size() : 1); ++index) {
        rule.pushes.push_back(read_reference(is_list ? targets[index] : targets, depth));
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
      embedded.content_scopes = entry["embed_scope"].as<std::string>("");
      embedded.items.emplace_back(read_reference(entry["embed"], depth));
      rule.pushes.push_back({.direct = &embedded});
      rule.escape = &read_pattern(entry["escape"], entry["escape_captures"], true);
    }
    return rule;
  }

  const Loaded& file_;
  Grammar& grammar_;
  const YAML::Node root_;
  const RuleSet* prototype_ = nullptr;
  std::size_t work_ = 0;
};

} // namespace

std::unique_ptr<Grammar> read_sublime_syntax(const Loaded& file) {
  auto grammar = std::make_unique<Grammar>();
  try {
    SublimeReader(file, *grammar).read();
  } catch (const YAML::Exception& error) {
    throw file.error_at(static_cast<std::size_t>(std::max(error.mark.pos, 0)),
                        concat("this syntax definition is malformed: ", error.msg));
  }
  return grammar;
}

} // namespace quoin::plugins
