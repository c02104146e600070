// Only white space and separators in code change. A list or block that its author broke stays
// broken, with its items grouped into lines as they were, which keeps a table's rows. The result is
// parsed again, and must have the same tree.

#include "cli/format/formatter.h"

#include "cli/format/print_plan.h"
#include "kernel/syntax/source_file.h"

#include <quoin/support/ascii.h>

namespace quoin::cli {
namespace {

using syntax::Node;
using syntax::SyntaxKind;

PrintPlan literal(std::string_view text) { return {PlanForm::Text, std::string(text)}; }

PrintPlan plan_around(PlanForm form, PrintPlan inner) {
  PrintPlan plan{form};
  plan.parts.push_back(std::move(inner));
  return plan;
}

PrintPlan deeper(PrintPlan inner) {
  return plan_around(PlanForm::BrokenGroup, plan_around(PlanForm::Indented, std::move(inner)));
}

bool is_blank(Node node) { return node.is(SyntaxKind::Space) || node.is(SyntaxKind::Parbreak); }
bool is_comment(Node node) {
  return node.is(SyntaxKind::LineComment) || node.is(SyntaxKind::BlockComment);
}
bool is_list_item(Node node) {
  return node.is(SyntaxKind::ListItem) || node.is(SyntaxKind::EnumItem) ||
         node.is(SyntaxKind::TermItem);
}
bool spans_lines(Node node) { return node.text().find('\n') != std::string_view::npos; }
std::size_t line_breaks_in(Node node) {
  return is_blank(node) ? std::ranges::count(node.text(), '\n') : 0;
}
std::size_t indent_after(Node blank) { return blank.text().size() - blank.text().rfind('\n') - 1; }

/// Whether it is markup that holds other markup, whose lines belong to the same block.
bool nests_markup(Node node) {
  return is_list_item(node) || node.is(SyntaxKind::Markup) || node.is(SyntaxKind::Strong) ||
         node.is(SyntaxKind::Emph) || node.is(SyntaxKind::Heading);
}

std::vector<Node> children_of(Node node) {
  std::vector<Node> children;
  for (const Node child : node.children()) {
    children.push_back(child);
  }
  return children;
}

/// Whether a list's marker follows a bracket on its line. Its column then decides how later items
/// nest, and would change with the code before it.
bool depends_on_column(Node node) {
  if (node.is(SyntaxKind::ContentBlock) && spans_lines(node)) {
    for (const Node child : node.first(SyntaxKind::Markup).children()) {
      if (is_list_item(child)) {
        return true;
      }
      if (!is_blank(child) || spans_lines(child)) {
        break;
      }
    }
  }
  return std::ranges::any_of(children_of(node), depends_on_column);
}

/// An item or a comment of a list or a block.
struct Entry {
  Node node;
  /// Before it.
  std::size_t line_breaks = 0;
};

class Planner {
public:
  PrintPlan file(Node root) { return markup(root, std::nullopt); }

private:
  /// With a `margin`, its lines lose that much indentation and take that of the plan.
  PrintPlan markup(Node node, std::optional<std::size_t> margin, Node left_out = {}) {
    PrintPlan plan;
    const std::vector<Node> children = children_of(node);
    for (std::size_t index = 0; index < children.size(); ++index) {
      const Node child = children[index];
      if (child == left_out) {
        continue;
      }
      if (index > 0 && children[index - 1].is(SyntaxKind::Hash)) {
        plan.parts.push_back(embedded(child, margin));
      } else if (nests_markup(child)) {
        plan.parts.push_back(markup(child, margin));
      } else if (margin && line_breaks_in(child) > 0) {
        add_line_breaks(plan, line_breaks_in(child),
                        std::string(indent_after(child) - *margin, ' '));
      } else {
        plan.parts.push_back(literal(child.text()));
      }
    }
    return plan;
  }

  static void add_line_breaks(PrintPlan& plan, std::size_t count, std::string indent = "") {
    plan.parts.insert(plan.parts.end(), count - 1, {PlanForm::BareLine});
    plan.parts.push_back({PlanForm::HardLine, std::move(indent)});
  }

  /// Code in the middle of prose is not wrapped.
  PrintPlan embedded(Node node, std::optional<std::size_t> margin) {
    if (depends_on_column(node) || (!margin && is_in_code_ && spans_lines(node))) {
      return literal(node.text());
    }
    const std::string_view text = node.tree().text;
    const std::size_t hash = node.range().start - 1;
    const std::size_t line = hash == 0 ? 0 : text.rfind('\n', hash - 1) + 1;
    const std::string_view before = text.substr(line, hash - line);
    const std::string_view after = text.substr(node.range().end);
    const bool stands_alone =
        trimmed(before).empty() && (margin || !is_in_code_) &&
        (syntax::is_statement(node.kind()) || trimmed(after.substr(0, after.find('\n'))).empty());
    const std::pair outer(std::exchange(wraps_, stands_alone), std::exchange(is_in_code_, true));
    PrintPlan plan = code(node);
    std::tie(wraps_, is_in_code_) = outer;
    const std::size_t indent = std::min(before.find_first_not_of(" \t"), before.size());
    for (std::size_t level = margin.value_or(0) + 1; level < indent; level += 2) {
      plan = plan_around(PlanForm::FlatGroup, deeper(std::move(plan)));
    }
    return plan;
  }

  PrintPlan code(Node node) {
    switch (node.kind()) {
    case SyntaxKind::ContentBlock: return content_block(node);
    case SyntaxKind::CodeBlock: return code_block(node);
    case SyntaxKind::Equation:
    case SyntaxKind::Raw: return literal(node.text());
    case SyntaxKind::Array:
    case SyntaxKind::Dict:
    case SyntaxKind::Args:
    case SyntaxKind::Params:
    case SyntaxKind::Destructuring:
    case SyntaxKind::Parenthesized:
      return node.first(SyntaxKind::LeftParen) ? list(node) : joined(node);
    default: return node.children().empty() ? literal(node.text()) : joined(node);
    }
  }

  static void find_margin(Node node, Node left_out, std::size_t& margin) {
    for (const Node child : node.children()) {
      if (child != left_out && line_breaks_in(child) > 0) {
        margin = std::min(margin, indent_after(child));
      } else if (nests_markup(child)) {
        find_margin(child, left_out, margin);
      }
    }
  }

  /// If its brackets stand on lines of their own, its lines move as a whole.
  PrintPlan content_block(Node node) {
    const Node body = node.first(SyntaxKind::Markup);
    const std::vector<Node> children = children_of(body);
    PrintPlan plan{PlanForm::Prose, "", {literal("[")}};
    if (children.size() > 2 && line_breaks_in(children.front()) > 0 &&
        line_breaks_in(children.back()) > 0) {
      std::size_t margin = SIZE_MAX;
      find_margin(body, children.back(), margin);
      plan.parts.push_back(deeper(markup(body, margin, children.back())));
      add_line_breaks(plan, line_breaks_in(children.back()));
    } else {
      plan.parts.push_back(markup(body, std::nullopt));
    }
    plan.parts.push_back(literal("]"));
    return plan;
  }

  /// Takes the children between the brackets. Gives whether a line ends among them.
  static bool collect(std::span<const Node> children, std::vector<Entry>& entries) {
    std::size_t breaks = 0;
    bool is_broken = false;
    for (const Node child : children) {
      breaks += line_breaks_in(child);
      is_broken |= breaks > 0;
      if (!is_blank(child) && !child.is(SyntaxKind::Comma) && !child.is(SyntaxKind::Semicolon)) {
        entries.push_back(
            {child, std::min<std::size_t>(std::exchange(breaks, 0), entries.empty() ? 1 : 2)});
      }
    }
    return is_broken;
  }

  PrintPlan enclosed(const char* open, PrintPlan inner, const char* close, bool is_broken) const {
    PrintPlan plan{is_broken ? PlanForm::BrokenGroup
                   : wraps_  ? PlanForm::Group
                             : PlanForm::FlatGroup,
                   "",
                   {literal(open)}};
    plan.parts.push_back(plan_around(PlanForm::Indented, std::move(inner)));
    plan.parts.push_back({PlanForm::Line, *open == '{' ? " " : ""});
    plan.parts.push_back(literal(close));
    return plan;
  }

  PrintPlan code_block(Node node) {
    std::vector<Node> inside;
    for (const Node child : node.children()) {
      if (child.is(SyntaxKind::Code)) {
        std::ranges::copy(children_of(child), std::back_inserter(inside));
      } else if (syntax::is_trivia(child.kind())) {
        inside.push_back(child);
      }
    }
    std::vector<Entry> entries;
    const bool is_broken = collect(inside, entries) || entries.size() > 1;
    if (entries.empty() || (!wraps_ && !spans_lines(node) && is_broken)) {
      return literal(entries.empty() ? "{}" : node.text());
    }
    PrintPlan inner;
    for (const Entry& entry : entries) {
      if (entry.line_breaks > 1) {
        inner.parts.push_back({PlanForm::BareLine});
      }
      const bool trails = is_comment(entry.node) && entry.line_breaks == 0;
      inner.parts.push_back(trails ? literal(" ") : PrintPlan{PlanForm::Line, " "});
      inner.parts.push_back(code(entry.node));
    }
    return enclosed("{", std::move(inner), "}", is_broken);
  }

  PrintPlan list(Node node) {
    const std::vector<Node> children = children_of(node);
    const auto close = std::ranges::find(children, SyntaxKind::RightParen, &Node::kind);
    std::vector<Entry> entries;
    const bool was_broken = collect({children.begin() + 1, close}, entries);
    if (node.first(SyntaxKind::BlockComment) || node.first(SyntaxKind::Colon) ||
        !children.front().is(SyntaxKind::LeftParen)) {
      return literal(node.text());
    }
    PrintPlan plan;
    plan.parts.push_back(entries.empty() ? literal("()") : list_items(node, entries, was_broken));
    std::transform(close + 1, children.end(), std::back_inserter(plan.parts),
                   [&](Node block) { return code(block); });
    return plan;
  }

  PrintPlan list_items(Node node, std::span<const Entry> entries, bool was_broken) {
    const bool has_commas = !node.is(SyntaxKind::Parenthesized);
    const bool is_single = entries.size() == 1 &&
                           (node.is(SyntaxKind::Array) || node.is(SyntaxKind::Destructuring)) &&
                           node.first(SyntaxKind::Comma);
    bool is_broken = was_broken;
    PrintPlan inner;
    for (const Entry& entry : entries) {
      const bool is_first = &entry == &entries.front();
      const bool is_last = &entry == &entries.back();
      if (entry.line_breaks > 1) {
        inner.parts.push_back({PlanForm::BareLine});
      }
      const bool keeps_line =
          was_broken && entry.line_breaks == 0 && (!is_first || is_comment(entry.node));
      inner.parts.push_back(keeps_line ? literal(" ")
                                       : PrintPlan{PlanForm::Line, is_first ? "" : " "});
      inner.parts.push_back(code(entry.node));
      is_broken |= !is_last && inner.parts.back().has_line_break();
      if (has_commas && !is_comment(entry.node)) {
        inner.parts.push_back({is_last && !is_single ? PlanForm::IfBroken : PlanForm::Text, ","});
      }
    }
    return enclosed("(", std::move(inner), ")", is_broken);
  }

  static bool needs_space(Node parent, Node before, Node next) {
    using enum SyntaxKind;
    const bool is_tight = parent.is(FieldAccess) || parent.is(FuncCall) || parent.is(Args) ||
                          parent.is(Spread) || parent.is(ImportItemPath) ||
                          (parent.is(Unary) && !before.is(Not));
    const bool clings = next.is(Colon) || next.is(Comma) || next.is(Args) || next.is(Params) ||
                        next.is(RightParen) || before.is(LeftParen);
    return is_comment(before) || is_comment(next) || !(is_tight || clings);
  }

  /// The parts of any other expression. Its line breaks stay.
  PrintPlan joined(Node node) {
    if (node.is(SyntaxKind::ModuleImport) && spans_lines(node)) {
      return literal(node.text());
    }
    PrintPlan plan;
    PrintPlan continued;
    PrintPlan* target = &plan;
    Node before;
    bool starts_line = false;
    for (const Node child : node.children()) {
      if (is_blank(child)) {
        starts_line |= spans_lines(child);
        continue;
      }
      if (std::exchange(starts_line, false)) {
        target = node.is(SyntaxKind::Conditional) ? target : &continued;
        target->parts.push_back({PlanForm::HardLine});
      } else if (before && needs_space(node, before, child)) {
        target->parts.push_back(literal(" "));
      }
      const bool continues_chain = child.is(SyntaxKind::Args) &&
                                   before.is(SyntaxKind::FieldAccess) &&
                                   std::ranges::any_of(children_of(before), line_breaks_in);
      target->parts.push_back(continues_chain ? deeper(code(child)) : code(child));
      before = child;
    }
    if (target == &continued) {
      plan.parts.push_back(deeper(std::move(continued)));
    }
    return plan;
  }

  bool wraps_ = true;
  bool is_in_code_ = false;
};

/// All that formatting must keep.
void describe_tree(Node node, bool is_markup, std::string& description) {
  const bool is_separator =
      is_blank(node) || node.is(SyntaxKind::Comma) || node.is(SyntaxKind::Semicolon);
  if ((is_separator && !is_markup) ||
      (node.is(SyntaxKind::Code) && std::ranges::all_of(children_of(node), is_blank))) {
    return;
  }
  const bool is_whole = node.children().empty() || node.is(SyntaxKind::Equation);
  description += concat('(', static_cast<int>(node.kind()), ' ',
                        is_whole && !is_blank(node) ? node.text() : "");
  for (const Node child : is_whole ? std::vector<Node>() : children_of(node)) {
    describe_tree(child, node.is(SyntaxKind::Markup), description);
  }
  description += ')';
}

std::string description_of(const syntax::Tree& tree) {
  std::string description;
  describe_tree(tree.root(), true, description);
  return description;
}

} // namespace

std::string format_source(const syntax::Tree& tree, std::size_t width) {
  const bool uses_returns = tree.text.find("\r\n") != std::string::npos;
  std::string text = Planner().file(tree.root()).print(width, uses_returns ? "\r\n" : "\n");
  const syntax::SourceFile again(tree.file, text, tree.edition);
  if (description_of(*again.tree()) != description_of(tree)) {
    throw Error("formatting would change what this file means, so it is left as it is");
  }
  return text;
}

} // namespace quoin::cli
