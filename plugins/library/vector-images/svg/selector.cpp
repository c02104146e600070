#include "selector.h"

#include "scanner.h"

#include <quoin/limits.h>
#include <quoin/support/ascii.h>

namespace quoin::plugins::svg {
namespace {

const Node* sibling_of(const Node& node, Node* Node::* way) {
  const Node* sibling = node.*way;
  while (sibling != nullptr && sibling->form == Node::Form::Characters) {
    sibling = sibling->*way;
  }
  return sibling;
}

bool has_word(std::string_view text, std::string_view wanted) {
  bool is_there = false;
  for_each_word(text, [&](std::string_view found) { is_there = is_there || found == wanted; });
  return is_there;
}

} // namespace

class CssSelector::Reader {
public:
  explicit Reader(std::string_view text) : scanner_(text) {}

  std::optional<CssSelector> read() {
    CssSelector selector;
    while (!scanner_.at_end() && selector.compounds_.size() < limits::syntax_depth) {
      Compound& compound = selector.compounds_.emplace_back();
      for (const char sign : {'>', '+', '~'}) {
        compound.combinator = scanner_.eat(sign) ? sign : compound.combinator;
      }
      do {
        if (!read_test(compound.tests, true)) {
          return std::nullopt;
        }
      } while (!scanner_.rest().empty() &&
               std::string_view(".#[:").find(scanner_.rest()[0]) != std::string_view::npos);
    }
    return scanner_.at_end() && !selector.compounds_.empty() ? std::optional(std::move(selector))
                                                             : std::nullopt;
  }

private:
  using Form = Test::Form;

  bool read_test(std::vector<Test>& tests, bool may_negate) {
    if (scanner_.eat('*')) {
      return true;
    }
    if (scanner_.eat('[')) {
      return read_attribute(tests.emplace_back(Test{Form::Attribute}));
    }
    if (scanner_.eat(':')) {
      return read_pseudo_class(tests, may_negate);
    }
    const Form form = scanner_.eat('.') ? Form::Class : scanner_.eat('#') ? Form::Id : Form::Name;
    return !tests.emplace_back(Test{.form = form, .name = scanner_.name()}).name.empty();
  }

  bool read_attribute(Test& test) {
    test.name = scanner_.name();
    if (scanner_.eat(']')) {
      return true;
    }
    test.comparison = scanner_.peek();
    if (test.comparison == 0 || (test.comparison != '=' && !scanner_.eat(test.comparison)) ||
        !scanner_.eat('=')) {
      return false;
    }
    const std::optional<std::string_view> string = scanner_.string();
    test.value = string ? *string : scanner_.name();
    return scanner_.eat(']');
  }

  bool read_pseudo_class(std::vector<Test>& tests, bool may_negate) {
    const bool is_element = scanner_.eat(':');
    const std::string_view name = scanner_.name();
    const std::string_view inside =
        scanner_.rest().starts_with('(') ? scanner_.arguments().value_or("") : "";
    if (name == "not") {
      return may_negate && std::ranges::all_of(split_outermost(inside, ','), [&](auto part) {
               Reader inner(part);
               const std::size_t before = tests.size();
               const bool is_read = inner.read_test(tests, false) && inner.scanner_.at_end();
               return is_read && tests.size() == before + 1 && (tests.back().is_negated = true);
             });
    }
    Test test{.form = name == "root" ? Form::Root : Form::Never};
    if (!is_element && (name.ends_with("-child") || name.ends_with("-of-type"))) {
      test.form = Form::Position;
      test.counts_from_end = name.find("last") != std::string_view::npos;
      test.counts_own_type = name.ends_with("type");
      if (name.starts_with("nth")) {
        read_formula(test, trimmed(inside));
      } else if (name.starts_with("only")) {
        tests.push_back(test);
        test.counts_from_end = true;
      }
    }
    tests.push_back(test);
    return name != "is" && name != "where" && name != "has";
  }

  /// As in `2n + 1`.
  static void read_formula(Test& test, std::string_view formula) {
    Scanner scanner(formula == "odd" ? "2n+1" : formula == "even" ? "2n" : formula);
    const auto signed_number = [&](double missing) {
      const double sign = !scanner.eat('+') && scanner.eat('-') ? -1 : 1;
      return sign * scanner.number().value_or(missing);
    };
    const double first = signed_number(1);
    const bool has_step = scanner.eat('n');
    test.step = has_step ? first : 0;
    test.offset = has_step ? signed_number(0) : first;
  }

  Scanner scanner_;
};

std::optional<CssSelector> CssSelector::parse(std::string_view text) { return Reader(text).read(); }

Hash CssSelector::key() const {
  for (const auto& [form, sign] :
       {std::pair(Test::Form::Id, '#'), std::pair(Test::Form::Class, '.'),
        std::pair(Test::Form::Name, ' ')}) {
    for (const Test& test : compounds_.back().tests) {
      if (test.form == form && !test.is_negated) {
        return key_of(sign, test.name);
      }
    }
  }
  return 0;
}

std::uint32_t CssSelector::specificity() const {
  std::uint32_t sum = 0;
  for (const Compound& compound : compounds_) {
    for (const Test& test : compound.tests) {
      sum += test.form == Test::Form::Id ? 1U << 20 : test.form == Test::Form::Name ? 1 : 1U << 10;
    }
  }
  return sum;
}

bool CssSelector::matches(Engine& engine, const Node& node) const {
  return match(engine, node, compounds_.size() - 1) == Match::Yes;
}

// Once no ancestor fits a part of the selector, none of a higher element will. Stopping there keeps
// the search from taking exponential time.
CssSelector::Match CssSelector::match(Engine& engine, const Node& node, std::size_t last) const {
  engine.check_budget();
  const Compound& compound = compounds_[last];
  if (!std::ranges::all_of(compound.tests, [&](const Test& test) { return test.matches(node); })) {
    return Match::NotHere;
  }
  if (last == 0) {
    return Match::Yes;
  }
  const bool goes_up = compound.combinator == ' ' || compound.combinator == '>';
  const bool goes_on = compound.combinator == ' ' || compound.combinator == '~';
  const auto before = [&](const Node& from) {
    return goes_up ? from.parent : sibling_of(from, &Node::previous);
  };
  for (const Node* other = before(node); other != nullptr; other = before(*other)) {
    const Match found = match(engine, *other, last - 1);
    const bool was_searched =
        !goes_up && last > 1 && compounds_[last - 1].combinator == '~' &&
        std::ranges::all_of(compounds_[last - 1].tests,
                            [&](const Test& test) { return test.matches(*other); });
    if (found != Match::NotHere || !goes_on || was_searched) {
      return found;
    }
  }
  return goes_up ? Match::NotFurtherUp : Match::NotHere;
}

bool CssSelector::Test::matches(const Node& node) const { return holds(node) != is_negated; }

bool CssSelector::Test::holds(const Node& node) const {
  switch (form) {
  case Form::Name: return node.text == name;
  case Form::Class: return has_word(node["class"_w], name);
  case Form::Id: return node["id"_w] == name;
  case Form::Attribute: {
    const std::optional<std::string_view> found = node.attribute(word(name));
    return found && holds_of_value(*found);
  }
  case Form::Root: return node.parent == nullptr;
  case Form::Position: return holds_of_position(node);
  case Form::Never: break;
  }
  return false;
}

bool CssSelector::Test::holds_of_value(std::string_view found) const {
  switch (comparison) {
  case '=': return found == value;
  case '~': return has_word(found, value);
  case '|': return found == value || found.starts_with(concat(value, '-'));
  case '^': return !value.empty() && found.starts_with(value);
  case '$': return !value.empty() && found.ends_with(value);
  case '*': return !value.empty() && found.find(value) != std::string_view::npos;
  default: return comparison == 0;
  }
}

bool CssSelector::Test::holds_of_position(const Node& node) const {
  double position = 0;
  for (const Node* other = &node; other != nullptr && (step != 0 || position <= offset);
       other = sibling_of(*other, counts_from_end ? &Node::next : &Node::previous)) {
    position += !counts_own_type || other->tag == node.tag ? 1 : 0;
  }
  if (step == 0) {
    return position == offset;
  }
  const double turns = (position - offset) / step;
  return turns >= 0 && turns == std::floor(turns);
}

void for_each_word(std::string_view text, Callback<void(std::string_view)> visit) {
  while (!(text = trimmed(text)).empty()) {
    const std::string_view first = text.substr(0, text.find_first_of(" \t\r\n"));
    visit(first);
    text.remove_prefix(first.size());
  }
}

} // namespace quoin::plugins::svg
