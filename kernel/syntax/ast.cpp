#include "kernel/syntax/ast.h"

#include "kernel/syntax/characters.h"
#include "kernel/syntax/lexer.h"

#include <algorithm>
#include <charconv>
#include <limits>

namespace quoin::ast {
namespace {

using Of = SyntaxKind;

bool flows(SyntaxKind kind) {
  return kind == Of::Space || kind == Of::Parbreak || syntax::is_expression(kind);
}

bool is_item(SyntaxKind kind) {
  return syntax::is_expression(kind) || kind == Of::Named || kind == Of::Keyed ||
         kind == Of::Spread || kind == Of::Underscore || kind == Of::Destructuring;
}

/// The first expression after the child of kind `marker`.
Node expression_after(Node parent, SyntaxKind marker) {
  bool passed = false;
  for (const Node child : parent.children()) {
    if (passed && syntax::is_expression(child.kind())) {
      return child;
    }
    passed = passed || child.is(marker);
  }
  return {};
}

double parse_float(std::string_view digits) {
  double value = 0;
  if (std::from_chars(digits.begin(), digits.end(), value).ec == std::errc::result_out_of_range) {
    const bool is_tiny = digits.find('-') != std::string_view::npos || digits.starts_with("0.");
    return is_tiny ? 0 : std::numeric_limits<double>::infinity();
  }
  return value;
}

std::size_t unit_start(std::string_view numeric) { return numeric.find_last_of("0123456789.") + 1; }

/// Resolves the `u{...}` that `text` starts with, and gives its length; zero if it is faulty.
std::size_t append_code_point(std::string_view text, std::string& result) {
  if (!text.starts_with("u{")) {
    return 0;
  }
  std::uint32_t point = 0;
  const auto [stop, problem] = std::from_chars(text.begin() + 2, text.end(), point, 16);
  if (problem != std::errc() || !syntax::is_scalar_value(point)) {
    return 0;
  }
  append_utf8(result, point);
  return static_cast<std::size_t>(stop - text.begin()) + (stop != text.end() && *stop == '}');
}

void collect_bindings(Node pattern, std::vector<Node>& names) {
  if (pattern.is(Of::Ident)) {
    names.push_back(pattern);
  } else if (pattern.is(Of::Named)) {
    collect_bindings(Named{pattern}.value(), names);
  } else if (pattern.is(Of::Destructuring) || pattern.is(Of::Parenthesized) ||
             pattern.is(Of::Spread)) {
    for (const Node part : items(pattern)) {
      collect_bindings(part, names);
    }
  }
}

} // namespace

std::size_t Items::count() const {
  std::size_t total = 0;
  for (Iterator item = begin(); item != end(); ++item) {
    ++total;
  }
  return total;
}

Node Items::at(std::size_t index) const {
  for (const Node item : *this) {
    if (index-- == 0) {
      return item;
    }
  }
  return {};
}

Node Items::last() const {
  Node found;
  for (const Node item : *this) {
    found = item;
  }
  return found;
}

Items expressions(Node parent) { return {parent, syntax::is_expression}; }
Items flow(Node parent) { return {parent, flows}; }
Items items(Node parent) { return {parent, is_item}; }

char32_t character(Node node) {
  const std::string_view text = node.text();
  if (node.is(Of::Shorthand)) {
    return syntax::markup_shorthand(text).meaning;
  }
  if (node.is(Of::MathShorthand)) {
    return syntax::math_shorthand(text).meaning;
  }
  if (text.starts_with("\\u{")) {
    std::uint32_t point = 0;
    std::from_chars(text.begin() + 3, text.end(), point, 16);
    return point;
  }
  std::size_t offset = 1;
  return decode_next(text, offset);
}

std::string_view label_name(Node node) { return node.text().substr(1, node.text().size() - 2); }

bool bool_value(Node node) { return node.text() == "true"; }

std::int64_t int_value(Node node) {
  const std::string_view text = node.text();
  const char marker = text.size() > 2 ? text[1] : '0';
  const int base = marker == 'x' ? 16 : marker == 'o' ? 8 : marker == 'b' ? 2 : 10;
  std::int64_t value = 0;
  std::from_chars(text.begin() + (base == 10 ? 0 : 2), text.end(), value, base);
  return value;
}

double float_value(Node node) { return parse_float(node.text()); }

std::string string_value(Node node) { return unquote(node.text()); }

std::string unquote(std::string_view literal) {
  constexpr std::string_view escaped = "\\\"nrt";
  constexpr std::string_view meant = "\\\"\n\r\t";
  std::string_view rest = literal.substr(1, literal.size() - 2);
  std::string result;
  for (std::size_t slash = 0; (slash = rest.find('\\')) != std::string_view::npos;) {
    result += rest.substr(0, slash);
    rest.remove_prefix(slash + 1);
    if (const std::size_t index = escaped.find(rest.front()); index != std::string_view::npos) {
      result += meant[index];
      rest.remove_prefix(1);
    } else if (const std::size_t length = append_code_point(rest, result)) {
      rest.remove_prefix(length);
    } else {
      result += '\\';
    }
  }
  return result += rest;
}

Node body(Node node) {
  if (node.is(Of::CodeBlock)) {
    return node.first(Of::Code);
  }
  return node.first(node.is(Of::Equation) || node.is(Of::MathDelimited) ? Of::Math : Of::Markup);
}

Node operand(Node node) { return items(node).at(0); }

double Numeric::number() const {
  return parse_float(node.text().substr(0, unit_start(node.text())));
}

Unit Numeric::unit() const {
  constexpr std::string_view names[] = {"pt", "mm", "cm", "in", "rad", "deg", "em", "fr"};
  const std::string_view name = node.text().substr(unit_start(node.text()));
  return static_cast<Unit>(std::ranges::find(names, name) - std::begin(names));
}

Items Raw::lines() const {
  return {node, [](SyntaxKind kind) { return kind == Of::Text; }};
}

std::string_view Raw::lang() const {
  const Node tag = node.first(Of::RawLang);
  return tag ? tag.text() : std::string_view();
}

bool Raw::is_block() const {
  const std::string_view text = node.text();
  if (!text.starts_with("```")) {
    return false;
  }
  for (std::size_t offset = 0; offset < text.size();) {
    if (is_newline(decode_next(text, offset))) {
      return true;
    }
  }
  return false;
}

std::string_view Reference::target() const { return node.first(Of::RefMarker).text().substr(1); }

std::optional<std::uint64_t> EnumItem::number() const {
  const std::string_view marker = node.first(Of::EnumMarker).text();
  std::uint64_t value = 0;
  const bool numbered = std::from_chars(marker.begin(), marker.end(), value).ec == std::errc();
  return numbered ? std::optional(value) : std::nullopt;
}

bool Equation::is_block() const {
  if (node.tree().edition == syntax::Edition::Of2022) {
    return node.first(Of::Dollar).text() == "$[";
  }
  Node second;
  Node before_last;
  Node last;
  for (const Node child : node.children()) {
    if (last && !second) {
      second = child;
    }
    before_last = std::exchange(last, child);
  }
  return second.is(Of::Space) && before_last.is(Of::Space);
}

bool MathText::is_number() const {
  std::size_t offset = 0;
  return syntax::is_numeric(decode_next(node.text(), offset));
}

Node MathAttach::bottom() const { return expression_after(node, Of::Underscore); }

Node MathAttach::top() const { return expression_after(node, Of::Hat); }

Node MathAttach::primes() const {
  bool passed_base = false;
  for (const Node child : node.children()) {
    if (passed_base && !child.is(Of::Semicolon)) {
      return child.is(Of::MathPrimes) ? child : Node();
    }
    passed_base = passed_base || syntax::is_expression(child.kind());
  }
  return {};
}

bool was_parenthesized(Node node) {
  return node.is(Of::Math) && node.size() > 1 && (*node.children().begin()).is(Of::LeftParen);
}

std::optional<int> MathRoot::index() const {
  if (node.text().starts_with("√")) {
    return std::nullopt;
  }
  return node.text().starts_with("∛") ? 3 : 4;
}

UnaryOperator Unary::op() const {
  switch ((*node.children().begin()).kind()) {
  case Of::Plus: return UnaryOperator::Affirm;
  case Of::Minus: return UnaryOperator::Negate;
  default: return UnaryOperator::Not;
  }
}

BinaryOperator Binary::op() const {
  // In the order of the enumerators.
  constexpr SyntaxKind tokens[] = {Of::Plus,   Of::Minus,  Of::Star,   Of::Slash,  Of::And,
                                   Of::Or,     Of::EqEq,   Of::ExclEq, Of::Lt,     Of::LtEq,
                                   Of::Gt,     Of::GtEq,   Of::In,     Of::Not,    Of::Eq,
                                   Of::PlusEq, Of::HyphEq, Of::StarEq, Of::SlashEq};
  for (const Node child : node.children()) {
    if (const auto* found = std::ranges::find(tokens, child.kind()); found != std::end(tokens)) {
      return static_cast<BinaryOperator>(found - std::begin(tokens));
    }
  }
  return BinaryOperator::Add;
}

bool FuncCall::has_trailing_comma() const {
  bool after_comma = false;
  for (const Node child : args().children()) {
    if (!syntax::is_trivia(child.kind()) && !child.is(Of::RightParen)) {
      after_comma = child.is(Of::Comma);
    }
  }
  return after_comma;
}

Node Closure::name() const {
  const Node first = *node.children().begin();
  return first.is(Of::Ident) ? first : Node();
}

Node LetBinding::pattern() const {
  const Node first = items(node).at(0);
  return first.is(Of::Closure) ? Closure{first}.name() : first;
}

Node LetBinding::value() const {
  const Node first = items(node).at(0);
  return first.is(Of::Closure) ? first : items(node).at(1);
}

Node ShowRule::selector() const {
  const Items parts = expressions(node);
  return parts.at(1) ? parts.at(0) : Node();
}

std::vector<ImportItem> ModuleImport::imports() const {
  std::vector<ImportItem> found;
  const Node list = node.first(Of::ImportItems);
  if (!list) {
    return found;
  }
  for (const Node child : list.children()) {
    const bool is_renamed = child.is(Of::RenamedImportItem);
    if (!is_renamed && !child.is(Of::ImportItemPath)) {
      continue;
    }
    ImportItem item{{}, child.last(Of::Ident), is_renamed};
    for (const Node part : expressions(is_renamed ? child.first(Of::ImportItemPath) : child)) {
      item.path.push_back(part);
    }
    found.push_back(std::move(item));
  }
  return found;
}

std::vector<Node> bindings(Node pattern) {
  std::vector<Node> names;
  collect_bindings(pattern, names);
  return names;
}

} // namespace quoin::ast
