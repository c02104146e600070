// Gives each node a TextMate scope from its kind, its parent and its neighbours.

#include <quoin/support/highlight.h>

#include "kernel/syntax/kind_set.h"
#include "kernel/syntax/parser.h"

namespace quoin::syntax {

using enum SyntaxKind;

namespace {

constexpr std::string_view function_scope = "entity.name.function.typst";
constexpr std::string_view variable_scope = "meta.interpolation.typst";
constexpr std::string_view operator_scope = "keyword.operator.typst";
constexpr std::string_view math_operator_scope = "keyword.operator.math.typst";
constexpr std::string_view punctuation_scope = "punctuation.typst";
constexpr std::string_view keyword_scope = "keyword.typst";

/// The scope of a kind that has the same one everywhere.
std::string_view fixed_scope(SyntaxKind kind) {
  static constexpr std::pair<KindSet, std::string_view> scopes[] = {
      {KindSet::between(Shebang, BlockComment), "comment.typst"},
      {{SyntaxKind::Error}, "invalid.typst"},
      {{Linebreak, Escape, Shorthand, MathShorthand}, "constant.character.escape.typst"},
      {{Strong}, "markup.bold.typst"},
      {{Emph}, "markup.italic.typst"},
      {{Raw}, "markup.raw.typst"},
      {{Link}, "markup.underline.link.typst"},
      {{SyntaxKind::Label}, "entity.name.label.typst"},
      {{SyntaxKind::Ref}, "markup.other.reference.typst"},
      {{Heading}, "markup.heading.typst"},
      {{ListMarker, EnumMarker, TermMarker}, "punctuation.definition.list.typst"},
      {{Dollar}, "punctuation.definition.math.typst"},
      {{MathAlignPoint, MathPrimes, Hat, Root}, math_operator_scope},
      {KindSet::between(LeftBrace, Colon) | KindSet{Dot}, punctuation_scope},
      {KindSet::between(Eq, Arrow) | KindSet{Plus, Minus}, operator_scope},
      {KindSet::between(Not, As) | KindSet{Bool}, keyword_scope},
      {{Int, Float, Numeric}, "constant.numeric.typst"},
      {{SyntaxKind::Str}, "string.quoted.double.typst"},
  };
  for (const auto& [kinds, scope] : scopes) {
    if (kinds.contains(kind)) {
      return scope;
    }
  }
  return {};
}

class Highlighter {
public:
  explicit Highlighter(Callback<void(const SourcePiece&)> visit) : visit_(visit) {}

  void walk(Node node, std::string_view scope) {
    if (!scope.empty()) {
      scopes_.push_back(scope);
    }
    if (node.size() == 1 && !node.text().empty()) {
      visit_({node.range().start, node.range().end, scopes_});
    }
    walk_children(node);
    if (!scope.empty()) {
      scopes_.pop_back();
    }
  }

private:
  /// What the names of a path like `a.b.c` are. The last one is decided by what the path is for.
  struct Path {
    std::string_view leading;
    std::string_view last;
  };

  void walk_children(Node parent) {
    const Path outer = path_;
    Node previous;
    for (auto child = parent.children().begin(); child != parent.children().end();) {
      const Node node = *child;
      ++child;
      path_ = path_for(node, parent, previous, outer);
      if (node.is(SyntaxKind::Hash) && child != parent.children().end()) {
        walk(node, hash_scope(*child));
      } else {
        walk(node, scope_for(node, parent, previous));
      }
      previous = is_trivia(node.kind()) ? previous : node;
    }
  }

  static Path path_for(Node node, Node parent, Node previous, Path outer) {
    const bool interpolated = previous.is(SyntaxKind::Hash) || node.is(MathIdent) ||
                              (node.is(FieldAccess) && first_leaf(node).is(MathIdent));
    const std::string_view own = interpolated ? variable_scope : std::string_view();
    if (parent.is(FieldAccess)) {
      const std::string_view leading = outer.leading.empty() ? own : outer.leading;
      return {leading, previous ? outer.last : leading};
    }
    if (parent.is(FuncCall) && !previous) {
      return {outer.leading.empty() ? own : outer.leading, function_scope};
    }
    const bool names_function = previous.is(Set) || previous.is(Show) ||
                                (parent.is(ShowRule) && previous.is(Colon)) ||
                                (parent.is(Closure) && !previous);
    return {own, names_function ? function_scope : own};
  }

  std::string_view scope_for(Node node, Node parent, Node previous) const {
    switch (node.kind()) {
    case Ident:
    case MathIdent: return path_.last;
    case Markup: return previous.is(TermMarker) ? "markup.list.term.typst" : "";
    case Star: return parent.is(Strong) ? "" : operator_scope;
    case Underscore: return parent.is(MathAttach) ? math_operator_scope : "";
    case Slash: return parent.is(MathFrac) ? math_operator_scope : operator_scope;
    default: return fixed_scope(node.kind());
    }
  }

  static Node first_leaf(Node node) {
    while (node.size() > 1) {
      node = *node.children().begin();
    }
    return node;
  }

  /// A `#` looks like the token after it.
  static std::string_view hash_scope(Node expression) {
    bool is_called = false;
    for (; expression.size() > 1; expression = *expression.children().begin()) {
      is_called = expression.is(FuncCall);
    }
    if (expression.is(Ident)) {
      return is_called ? function_scope : variable_scope;
    }
    return fixed_scope(expression.kind());
  }

  Callback<void(const SourcePiece&)> visit_;
  std::vector<std::string_view> scopes_;
  Path path_;
};

} // namespace
} // namespace quoin::syntax

namespace quoin {

void highlight_typst(std::string_view text, SyntaxMode mode,
                     Callback<void(const SourcePiece&)> visit) {
  const auto parse = mode == SyntaxMode::Markup ? syntax::parse_markup
                     : mode == SyntaxMode::Math ? syntax::parse_math
                                                : syntax::parse_code;
  const Ref<const syntax::Tree> tree = parse(std::string(text), {}, syntax::Edition::Current);
  syntax::Highlighter(visit).walk(tree->root(), {});
}

} // namespace quoin
