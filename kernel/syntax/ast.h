#pragma once

#include "kernel/syntax/node.h"

/// Typed views of syntax nodes. Switch on a node's kind, then wrap it: `ast::Heading{node}.body()`.
///
/// The views require a node of their kind that is not erroneous. An optional part that is absent is
/// a null node. A *pattern* is an `Underscore`, a `Destructuring`, a `Parenthesized` pattern or an
/// expression, which is an `Ident` except in a `DestructAssignment`.
namespace quoin::ast {

// `quoin check` uses these from outside the kernel's library.
#pragma GCC visibility push(default)

using syntax::Node;
using syntax::SyntaxKind;

/// The children of a node that pass a test.
class Items {
public:
  using Test = bool (*)(SyntaxKind);

  class Iterator {
  public:
    Iterator(syntax::Children::Iterator at, syntax::Children::Iterator stop, Test test)
        : at_(at), stop_(stop), test_(test) {
      skip();
    }
    Node operator*() const { return *at_; }
    Iterator& operator++() {
      ++at_;
      skip();
      return *this;
    }
    bool operator==(const Iterator& other) const { return at_ == other.at_; }

  private:
    void skip() {
      while (at_ != stop_ && !test_((*at_).kind())) {
        ++at_;
      }
    }

    syntax::Children::Iterator at_;
    syntax::Children::Iterator stop_;
    Test test_;
  };

  Items(Node parent, Test test) : children_(parent.children()), test_(test) {}
  Iterator begin() const { return {children_.begin(), children_.end(), test_}; }
  Iterator end() const { return {children_.end(), children_.end(), test_}; }
  std::size_t count() const;
  /// Null past the end.
  Node at(std::size_t index) const;
  Node last() const;

private:
  syntax::Children children_;
  Test test_;
};

/// The expressions among a node's children, without spaces: the body of a `Code` node.
Items expressions(Node parent);
/// The expressions of a `Markup` or `Math` node, with its `Space` and `Parbreak` nodes.
Items flow(Node parent);
/// What an `Array`, `Dict`, `Args`, `Params` or `Destructuring` lists: expressions or patterns, and
/// `Named`, `Keyed` and `Spread` nodes.
Items items(Node parent);

/// The character that an `Escape`, `Shorthand` or `MathShorthand` stands for.
char32_t character(Node node);
/// The name in a `Label`, without the angle brackets.
std::string_view label_name(Node node);
bool bool_value(Node node);
std::int64_t int_value(Node node);
double float_value(Node node);
/// The text of a `Str`, with its escapes resolved.
std::string string_value(Node node);
/// Likewise from its spelling, quotes included.
std::string unquote(std::string_view literal);

/// The `Markup` of a `Strong`, `Emph`, `Heading`, `ListItem`, `EnumItem` or `ContentBlock`; the
/// `Math` of an `Equation` or `MathDelimited`; the `Code` of a `CodeBlock`.
Node body(Node node);
/// The one operand of a `Parenthesized` (a pattern where it is one), `Contextual`, `ModuleInclude`,
/// `Unary` or `MathRoot`; the optional one of a `FuncReturn` or `Spread`.
Node operand(Node node);

enum class Unit : std::uint8_t { Pt, Mm, Cm, In, Rad, Deg, Em, Fr, Percent };

struct Numeric {
  Node node;
  double number() const;
  Unit unit() const;
};

struct Raw {
  Node node;
  /// Its `Text` nodes, one a line.
  Items lines() const;
  /// Empty if it names none.
  std::string_view lang() const;
  bool is_block() const;
};

struct Reference {
  Node node;
  std::string_view target() const;
  /// An optional `ContentBlock`.
  Node supplement() const { return node.last(SyntaxKind::ContentBlock); }
};

struct Heading {
  Node node;
  std::size_t depth() const { return node.first(SyntaxKind::HeadingMarker).text().size(); }
  Node body() const { return ast::body(node); }
};

struct EnumItem {
  Node node;
  std::optional<std::uint64_t> number() const;
  Node body() const { return ast::body(node); }
};

struct TermItem {
  Node node;
  Node term() const { return node.first(SyntaxKind::Markup); }
  Node description() const { return node.last(SyntaxKind::Markup); }
};

struct Equation {
  Node node;
  Node body() const { return ast::body(node); }
  bool is_block() const;
};

/// A run of digits, which becomes text, or one grapheme cluster, which becomes a symbol.
struct MathText {
  Node node;
  bool is_number() const;
};

struct MathDelimited {
  Node node;
  Node open() const { return expressions(node).at(0); }
  Node body() const { return ast::body(node); }
  Node close() const { return expressions(node).last(); }
};

struct MathAttach {
  Node node;
  Node base() const { return expressions(node).at(0); }
  /// These three are optional. A `MathPrimes` has one byte for each prime.
  Node bottom() const;
  Node top() const;
  Node primes() const;
};

/// An operand whose parentheses are not shown is a `Math` node that starts with a `LeftParen`.
struct MathFrac {
  Node node;
  Node numerator() const { return expressions(node).at(0); }
  Node denominator() const { return expressions(node).last(); }
};

/// Whether `node` is an operand in math that was written in parentheses that are not shown.
bool was_parenthesized(Node node);

struct MathRoot {
  Node node;
  /// 3 or 4; nothing for a square root.
  std::optional<int> index() const;
  Node radicand() const { return operand(node); }
};

struct Named {
  Node node;
  /// An `Ident`.
  Node name() const { return *node.children().begin(); }
  /// An expression, or in a `Destructuring` a pattern.
  Node value() const { return items(node).last(); }
};

struct Keyed {
  Node node;
  Node key() const { return expressions(node).at(0); }
  Node value() const { return expressions(node).last(); }
};

enum class UnaryOperator : std::uint8_t { Affirm, Negate, Not };

struct Unary {
  Node node;
  UnaryOperator op() const;
  Node operand() const { return ast::operand(node); }
};

enum class BinaryOperator : std::uint8_t {
  Add,
  Subtract,
  Multiply,
  Divide,
  And,
  Or,
  Equal,
  NotEqual,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,
  In,
  NotIn,
  Assign,
  AddAssign,
  SubtractAssign,
  MultiplyAssign,
  DivideAssign,
};

struct Binary {
  Node node;
  BinaryOperator op() const;
  Node left() const { return expressions(node).at(0); }
  Node right() const { return expressions(node).last(); }
};

struct FieldAccess {
  Node node;
  Node target() const { return expressions(node).at(0); }
  /// An `Ident`.
  Node field() const { return node.last(SyntaxKind::Ident); }
};

struct FuncCall {
  Node node;
  Node callee() const { return expressions(node).at(0); }
  /// An `Args` node; see `items`.
  Node args() const { return node.last(SyntaxKind::Args); }
  /// Whether a comma stands last in the parentheses, which math shows if the callee is no function.
  bool has_trailing_comma() const;
};

struct Closure {
  Node node;
  /// The optional `Ident` of `let name(..) = ..`.
  Node name() const;
  /// A `Params` node; see `items`. A `Spread` in it has an optional `Ident` as its operand.
  Node params() const { return node.first(SyntaxKind::Params); }
  Node body() const { return expressions(node).last(); }
};

struct LetBinding {
  Node node;
  /// For `let name(..) = ..`, the closure's name.
  Node pattern() const;
  /// Optional. For `let name(..) = ..`, the `Closure`.
  Node value() const;
};

struct DestructAssignment {
  Node node;
  Node pattern() const { return items(node).at(0); }
  Node value() const { return expressions(node).last(); }
};

struct SetRule {
  Node node;
  Node target() const { return expressions(node).at(0); }
  Node args() const { return node.last(SyntaxKind::Args); }
  /// Optional.
  Node condition() const { return expressions(node).at(1); }
};

struct ShowRule {
  Node node;
  /// Optional.
  Node selector() const;
  Node transform() const { return expressions(node).last(); }
  /// Whether it reads `show name: pattern as body` or `wrap name in body`, as in 2022. The
  /// transformation is then the body of a function.
  bool is_of_2022() const { return node.tree().edition == syntax::Edition::Of2022; }
  /// That function's optional `Params`.
  Node binding() const { return node.first(SyntaxKind::Params); }
};

struct Conditional {
  Node node;
  Node condition() const { return expressions(node).at(0); }
  Node if_body() const { return expressions(node).at(1); }
  /// Optional.
  Node else_body() const { return expressions(node).at(2); }
};

struct WhileLoop {
  Node node;
  Node condition() const { return expressions(node).at(0); }
  Node body() const { return expressions(node).last(); }
};

struct ForLoop {
  Node node;
  Node pattern() const { return items(node).at(0); }
  Node iterable() const { return items(node).at(1); }
  Node body() const { return expressions(node).last(); }
};

struct ImportItem {
  /// The `Ident`s of `a.b.c`.
  std::vector<Node> path;
  /// The `Ident` that it binds: the one after `as`, or else the path's last.
  Node name;
  bool is_renamed = false;
};

struct ModuleImport {
  Node node;
  Node source() const { return expressions(node).at(0); }
  /// The optional `Ident` after `as`.
  Node new_name() const { return expressions(node).at(1); }
  /// Whether a colon follows, with `*` or a list of items.
  bool has_imports() const { return is_wildcard() || node.first(SyntaxKind::ImportItems); }
  bool is_wildcard() const { return static_cast<bool>(node.first(SyntaxKind::Star)); }
  std::vector<ImportItem> imports() const;
};

/// The `Ident`s that a pattern binds, in order.
std::vector<Node> bindings(Node pattern);

#pragma GCC visibility pop

} // namespace quoin::ast
