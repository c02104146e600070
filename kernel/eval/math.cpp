#include "kernel/eval/element_maker.h"

#include <quoin/library/math.h>
#include <quoin/symbol.h>
#include <quoin/unicode.h>

namespace quoin::eval {
namespace {

/// Pieces of an equation, one after the other.
class Row final : public Expr {
public:
  /// With `flattens`, the children of a piece that is a sequence take its place.
  Row(Span span, std::vector<ExprPointer> pieces, bool flattens)
      : Expr(span), pieces_(std::move(pieces)), flattens_(flattens) {}

  Value evaluate(Activation& activation) const override {
    if (pieces_.size() == 1) {
      return pieces_.front()->display(activation);
    }
    Array children = Array::with_capacity(pieces_.size());
    for (const ExprPointer& piece : pieces_) {
      Content shown = piece->display(activation);
      if (flattens_ && shown.is(sequence::element)) {
        children.append(shown.get(sequence::children));
      } else {
        children.push(std::move(shown));
      }
    }
    return Content(sequence::element, span).with(sequence::children, std::move(children));
  }

private:
  std::vector<ExprPointer> pieces_;
  bool flattens_;
};

ExprPointer translate_row(Translator& translator, Node node) {
  std::vector<ExprPointer> pieces;
  for (const Node piece : ast::flow(node)) {
    pieces.push_back(translator.translate(piece));
  }
  return std::make_unique<Row>(node.span(), std::move(pieces), false);
}

ExprPointer translate_delimited(Translator& translator, ast::MathDelimited group) {
  std::vector<ExprPointer> pieces;
  for (const Node piece : {group.open(), group.body(), group.close()}) {
    pieces.push_back(translator.translate(piece));
  }
  ExprPointer body = std::make_unique<Row>(group.node.span(), std::move(pieces), true);
  return ElementMaker(translator, lr::element, group.node)
      .show(lr::body.name, std::move(body))
      .finish();
}

ExprPointer translate_fraction(Translator& translator, ast::MathFrac fraction) {
  ElementMaker maker(translator, frac::element, fraction.node, 4);
  maker.show(frac::numerator, fraction.numerator()).show(frac::denominator, fraction.denominator());
  if (ast::was_parenthesized(fraction.numerator())) {
    maker.set(frac::numerator_unwrapped, true);
  }
  if (ast::was_parenthesized(fraction.denominator())) {
    maker.set(frac::denominator_unwrapped, true);
  }
  return maker.finish();
}

ExprPointer translate_root(Translator& translator, ast::MathRoot node) {
  const std::optional<int> index = node.index();
  return ElementMaker(translator, root::element, node.node, 2)
      .set(root::index,
           index ? std::optional(Content::text(concat(*index), node.node.span())) : std::nullopt)
      .show(root::radicand, node.radicand())
      .finish();
}

} // namespace

ExprPointer translate_math(Translator& translator, Node node) {
  switch (node.kind()) {
  case SyntaxKind::Equation:
    return ElementMaker(translator, equation::element, node, 2)
        .set(equation::block, ast::Equation{node}.is_block())
        .show(equation::body, ast::body(node))
        .finish();
  case SyntaxKind::MathText:
    return make_constant(node.span(), ast::MathText{node}.is_number()
                                          ? Content::text(node.text(), node.span())
                                          : Content::symbol(node.text(), node.span()));
  case SyntaxKind::MathShorthand:
    return make_constant(node.span(), to_value(Symbol(Str(to_utf8(ast::character(node))))));
  case SyntaxKind::MathAlignPoint:
    return ElementMaker(translator, align_point::element, node, 0).finish();
  case SyntaxKind::MathPrimes:
    return ElementMaker(translator, primes::element, node)
        .set(primes::count, static_cast<std::int64_t>(node.text().size()))
        .finish();
  case SyntaxKind::MathDelimited: return translate_delimited(translator, {node});
  case SyntaxKind::MathAttach: {
    const ast::MathAttach parts{node};
    return ElementMaker(translator, attach::element, node, 3)
        .show(attach::base, parts.base())
        .show(attach::top, parts.top())
        .show(attach::bottom, parts.bottom())
        .show(attach::top_right, parts.primes())
        .finish();
  }
  case SyntaxKind::MathFrac: return translate_fraction(translator, {node});
  case SyntaxKind::MathRoot: return translate_root(translator, {node});
  default: return translate_row(translator, node);
  }
}

} // namespace quoin::eval
