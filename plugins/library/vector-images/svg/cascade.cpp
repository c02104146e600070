// CSS Cascading and Inheritance Level 3. An element keeps every declaration that applies to it, the
// weakest first, so that one which turns out to be invalid leaves the one before it in force.

#include "cascade.h"

#include "scanner.h"
#include "selector.h"
#include "style.h"

#include <quoin/limits.h>
#include <quoin/support/ascii.h>

#include <deque>

namespace quoin::plugins::svg {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

struct Declarations {
  std::vector<Setting> plain;
  std::vector<Setting> important;
};

std::string without_comments(std::string_view text) {
  std::string rest;
  for (std::size_t start = 0; (start = text.find("/*")) != nowhere;) {
    rest += text.substr(0, start);
    const std::size_t end = text.find("*/", start + 2);
    text.remove_prefix(end == nowhere ? text.size() : end + 2);
  }
  return rest += text;
}

void read_declarations(std::string_view text, Declarations& block) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, find_outermost(text, ";"));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    const std::size_t colon = line.find(':');
    if (colon == nowhere) {
      continue;
    }
    const std::string_view name = trimmed(line.substr(0, colon));
    const std::string_view value = line.substr(colon + 1);
    const std::size_t mark = value.rfind('!');
    const bool is_important =
        mark != nowhere && keyword(trimmed(value.substr(mark + 1))) == "important"_w;
    (is_important ? block.important : block.plain)
        .push_back({name.starts_with("--") ? word(name) : keyword(name),
                    trimmed(value.substr(0, is_important ? mark : nowhere))});
  }
}

/// Whether a list of media queries holds for a light page, whatever its size.
bool suits_paper(std::string_view queries) {
  return std::ranges::any_of(split_outermost(queries, ','), [](std::string_view query) {
    const Word medium = keyword(query);
    return medium == "all"_w || medium == "screen"_w || medium == "print"_w ||
           (query.find("prefers-color-scheme") != nowhere && query.find("light") != nowhere);
  });
}

class Cascade {
public:
  Cascade(Engine& engine, Tree& tree, Omissions& omissions)
      : engine_(engine), tree_(tree), omissions_(omissions) {}

  void add_sheet(const Node& style) {
    const std::string_view type = style["type"_w];
    if (type.empty() || keyword(type) == "text/css"_w) {
      read_rules(tree_.keep(without_comments(style.characters())), 0);
    }
  }

  void apply_to(Node& node) {
    engine_.check_budget();
    settings_.clear();
    for (const Setting& attribute : node.attributes) {
      if (node.form == Node::Form::Svg && property_of(attribute.name).has_attribute) {
        settings_.push_back({attribute.name, trimmed(attribute.value)});
      }
    }
    inline_.plain.clear();
    inline_.important.clear();
    const std::string_view own = node["style"_w];
    read_declarations(own.find("/*") == nowhere ? own : tree_.keep(without_comments(own)), inline_);
    find_rules(node);
    for (const auto kind : {&Declarations::plain, &Declarations::important}) {
      for (const std::size_t index : found_) {
        const std::vector<Setting>& more = rules_[index].block->*kind;
        settings_.insert(settings_.end(), more.begin(), more.end());
      }
      settings_.insert(settings_.end(), (inline_.*kind).begin(), (inline_.*kind).end());
    }
    node.declarations = settings_;
    resolve(node);
    node.declarations = tree_.keep(resolved_);
  }

private:
  struct Rule {
    CssSelector selector;
    std::uint32_t specificity;
    const Declarations* block;
  };

  void read_rules(std::string_view text, int depth) {
    while (!(text = trimmed(text)).empty() && depth < limits::syntax_depth) {
      if (text.starts_with("<!--") || text.starts_with("-->")) {
        text.remove_prefix(text.front() == '<' ? 4 : 3);
        continue;
      }
      const std::string_view head =
          text.substr(0, find_outermost(text, text[0] == '@' ? "{;" : "{"));
      const bool has_body = text.substr(head.size()).starts_with('{');
      text.remove_prefix(std::min(head.size() + 1, text.size()));
      const std::string_view body = text.substr(0, has_body ? find_outermost(text, "}") : 0);
      text.remove_prefix(has_body ? std::min(body.size() + 1, text.size()) : 0);
      if (head.starts_with('@')) {
        read_at_rule(head.substr(1), body, depth);
      } else {
        add_rule(head, body);
      }
    }
  }

  void read_at_rule(std::string_view head, std::string_view body, int depth) {
    Scanner scanner(head);
    const Word name = scanner.keyword();
    if ((name == "media"_w && suits_paper(scanner.rest())) || name == "layer"_w) {
      read_rules(body, depth + 1);
    } else if (name == "import"_w) {
      omissions_.leave_out("the imported style sheet");
    } else if (name == "font-face"_w && body.find("url(") != nowhere) {
      omissions_.add("the fonts that this SVG image brings along are replaced by the document's");
    }
  }

  void add_rule(std::string_view selectors, std::string_view body) {
    read_declarations(body, blocks_.emplace_back());
    for (const std::string_view text : split_outermost(selectors, ',')) {
      if (std::optional<CssSelector> selector = CssSelector::parse(text)) {
        by_key_[selector->key()].push_back(rules_.size());
        const std::uint32_t specificity = selector->specificity();
        rules_.push_back({*std::move(selector), specificity, &blocks_.back()});
      } else {
        omissions_.leave_out(concat("the style rule for ", quoted(text)));
      }
    }
  }

  void find_rules(const Node& node) {
    found_.clear();
    if (rules_.empty()) {
      return;
    }
    const auto try_rules = [&](Hash key) {
      if (const std::vector<std::size_t>* candidates = by_key_.find(key)) {
        std::ranges::copy_if(*candidates, std::back_inserter(found_), [&](std::size_t index) {
          return rules_[index].selector.matches(engine_, node);
        });
      }
    };
    try_rules(0);
    try_rules(CssSelector::key_of(' ', node.text));
    try_rules(CssSelector::key_of('#', node["id"_w]));
    for_each_word(node["class"_w],
                  [&](std::string_view name) { try_rules(CssSelector::key_of('.', name)); });
    std::ranges::sort(
        found_, {}, [&](std::size_t index) { return std::pair(rules_[index].specificity, index); });
  }

  void resolve(const Node& node) {
    resolved_.clear();
    for (Setting setting : settings_) {
      if (setting.value.find("var(") != nowhere) {
        int steps_left = limits::syntax_depth;
        setting.value = tree_.keep(trimmed(with_variables(setting.value, node, steps_left)));
      }
      if (setting.value != "inherit" && setting.value != "unset" && setting.value != "initial") {
        resolved_.push_back(setting);
        continue;
      }
      std::erase_if(resolved_, [&](const Setting& weaker) { return weaker.name == setting.name; });
      if (setting.value == "inherit" && node.parent != nullptr &&
          !property_of(setting.name).is_inherited) {
        resolved_.push_back({setting.name, node.parent->declared(setting.name)});
      }
    }
  }

  /// `steps_left` ends variables that refer to themselves.
  static std::string with_variables(std::string_view text, const Node& node, int& steps_left) {
    constexpr std::size_t longest_value = 1 << 16;
    std::string result;
    for (std::size_t start = 0; (start = text.find("var(")) != nowhere;) {
      result += text.substr(0, start);
      Scanner scanner(text.substr(start + 3));
      Scanner inside(scanner.arguments().value_or(""));
      text = scanner.rest();
      const Word name = word(inside.name());
      std::string_view value;
      for (const Node* outer = &node; outer != nullptr && value.empty(); outer = outer->parent) {
        value = outer->declared(name);
      }
      inside.eat(',');
      if (--steps_left < 0 || result.size() + value.size() > longest_value) {
        return {};
      }
      result += with_variables(value.empty() ? inside.rest() : value, node, steps_left);
    }
    return result += text;
  }

  Engine& engine_;
  Tree& tree_;
  Omissions& omissions_;
  std::deque<Declarations> blocks_;
  std::vector<Rule> rules_;
  HashMap<std::vector<std::size_t>> by_key_;
  // For one element at a time.
  Declarations inline_;
  std::vector<std::size_t> found_;
  std::vector<Setting> settings_;
  std::vector<Setting> resolved_;
};

} // namespace

void apply_cascade(Engine& engine, Tree& tree, std::span<Node* const> nodes, Omissions& omissions) {
  Cascade cascade(engine, tree, omissions);
  for (const Node* node : nodes) {
    if (node->tag == "style"_w) {
      cascade.add_sheet(*node);
    }
  }
  for (Node* node : nodes) {
    cascade.apply_to(*node);
  }
}

} // namespace quoin::plugins::svg
