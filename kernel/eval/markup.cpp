#include "kernel/eval/element_maker.h"
#include "kernel/eval/habits.h"
#include "kernel/eval/rules.h"

#include <quoin/draft/highlighter.h>
#include <quoin/library/model.h>
#include <quoin/library/text.h>
#include <quoin/operators.h>
#include <quoin/support/errands.h>
#include <quoin/symbol.h>
#include <quoin/unicode.h>

namespace quoin::eval {
namespace {

Content sequence_at(Array children, Span span) {
  return children.size() == 1
             ? children[0].as<Content>()
             : Content(sequence::element, span).with(sequence::children, std::move(children));
}

class Markup final : public Expr {
public:
  struct Piece {
    /// Content, unless there is an expression.
    Value constant;
    ExprPointer expr;
    bool is_rule = false;
  };

  Markup(Span span, std::vector<Piece> pieces) : Expr(span), pieces_(std::move(pieces)) {}

  Value evaluate(Activation& activation) const override { return run(activation, pieces_); }

private:
  /// A jump from earlier in the same expression is put aside until the markup has ended.
  Content run(Activation& activation, std::span<const Piece> pieces) const {
    const Activation::Jump pending = std::exchange(activation.jump, Activation::Jump::None);
    const auto rule = std::ranges::find_if(pieces, &Piece::is_rule);
    Array children =
        Array::with_capacity(std::min<std::size_t>(rule - pieces.begin() + 1, pieces.size()));
    for (auto piece = pieces.begin(); piece != rule && !activation.is_jumping(); ++piece) {
      if (!piece->expr) {
        children.push(piece->constant);
      } else if (Value value = piece->expr->evaluate(activation); value.is(Kind::Label)) {
        attach(activation.runtime, children, cast<Label>(value), piece->expr->span);
      } else {
        children.push(
            eval::display(std::move(value), piece->expr->span, activation.runtime.library()));
      }
    }
    if (rule != pieces.end() && !activation.is_jumping()) {
      const auto rest = [&] { return run(activation, {rule + 1, pieces.end()}); };
      children.push(static_cast<const Rule&>(*rule->expr).apply(activation, rest));
    }
    activation.jump = pending != Activation::Jump::None ? pending : activation.jump;
    return sequence_at(std::move(children), span);
  }

  static void attach(Runtime& runtime, Array& children, const Label& label, Span label_span) {
    for (std::size_t index = children.size(); index-- > 0;) {
      if (runtime.library()
              .element(children[index].node<Content::Node>().element)
              .traits()
              .unlabellable) {
        continue;
      }
      Content content = std::move(children.edit()[index]).as<Content>();
      if (content.label()) {
        runtime.warn(content.span(),
                     "this content has several labels, and only the last one counts");
      }
      content.set_label(label);
      children.edit()[index] = std::move(content);
      return;
    }
    runtime.warn(label_span, concat("the label `", repr(label, runtime.library()),
                                    "` follows nothing that it could name"));
  }

  std::vector<Piece> pieces_;
};

ExprPointer translate_emphasis(Translator& translator, Node node) {
  return ElementMaker(translator, node.is(SyntaxKind::Strong) ? strong::element : emph::element,
                      node)
      .show(strong::body, ast::body(node))
      .finish();
}

void announce_code(Runtime& runtime, std::string_view language, std::string_view text) {
  try {
    if (auto* highlighter =
            dynamic_cast<CodeAnticipator*>(runtime.library().optional_service<Highlighter>())) {
      highlighter->anticipate(runtime, language, text);
    }
  } catch (const Error&) { // NOLINT(bugprone-empty-catch): layout reports a faulty plugin.
  }
}

ExprPointer translate_raw(Translator& translator, ast::Raw node) {
  std::string text;
  std::vector<Span> spans;
  for (const Node line : node.lines()) {
    text += concat(spans.empty() ? "" : "\n", line.text());
    spans.push_back(line.span());
  }
  if (!node.lang().empty()) {
    announce_code(translator.runtime(), node.lang(), text);
  }
  ElementMaker maker(translator, raw::element, node.node, 4);
  maker.set(raw::text, text)
      .set(raw::block, node.is_block())
      .set(raw::line_spans, std::move(spans));
  return (node.lang().empty() ? maker : maker.set(raw::lang, Str(node.lang()))).finish();
}

ExprPointer translate_enum_item(Translator& translator, ast::EnumItem item) {
  ElementMaker maker(translator, enum_item::element, item.node, 2);
  if (const std::optional<std::uint64_t> number = item.number()) {
    maker.set(enum_item::number, Natural(static_cast<std::int64_t>(*number)));
  }
  return maker.show(enum_item::body, item.body()).finish();
}

/// What most of a document consists of, made without a detour through an expression.
std::optional<Content> plain_content(Translator& translator, Node node) {
  switch (node.kind()) {
  case SyntaxKind::Text:
    return translator.make(text::element, node.span()).with(text::characters, node.text());
  case SyntaxKind::Space: return Content(space::element, node.span(), 0);
  case SyntaxKind::Parbreak: return translator.make(parbreak::element, node.span(), 0);
  case SyntaxKind::Linebreak: {
    Content plain = translator.make(linebreak::element, node.span(), 0);
    return node.text() == "\\+" ? plain.with(linebreak::justify, true) : plain;
  }
  case SyntaxKind::SmartQuote:
    return translator.make(smartquote::element, node.span())
        .with(smartquote::is_double, node.text() == "\"");
  default: return std::nullopt;
  }
}

Markup::Piece translate_piece(Translator& translator, Node node) {
  if (std::optional<Content> content = plain_content(translator, node)) {
    return {*std::move(content)};
  }
  if (is_rule(node)) {
    return {{}, translate_rule(translator, node), true};
  }
  ExprPointer expr = translator.translate(node);
  if (node.is(SyntaxKind::Escape) || node.is(SyntaxKind::Strong) || node.is(SyntaxKind::Emph) ||
      node.is(SyntaxKind::Equation)) {
    expr = warn_of_habit(node, std::move(expr));
  }
  const Value* constant = expr->constant();
  if (constant != nullptr && !constant->is(Kind::Label)) {
    return {display(*constant, expr->span, translator.runtime().library())};
  }
  return {{}, std::move(expr)};
}

} // namespace

ExprPointer translate_markup(Translator& translator, Node markup) {
  std::vector<Markup::Piece> pieces;
  pieces.reserve(ast::flow(markup).count());
  // The space right after a statement only ends it.
  bool follows_statement = false;
  for (const Node node : markup.children()) {
    const bool ends_statement =
        std::exchange(follows_statement, syntax::is_statement(node.kind())) &&
        node.is(SyntaxKind::Space);
    if (!ends_statement && (syntax::is_expression(node.kind()) || node.is(SyntaxKind::Space) ||
                            node.is(SyntaxKind::Parbreak))) {
      pieces.push_back(translate_piece(translator, node));
    }
  }
  if (std::ranges::any_of(pieces,
                          [](const Markup::Piece& piece) { return piece.expr != nullptr; })) {
    return std::make_unique<Markup>(markup.span(), std::move(pieces));
  }
  Array children = Array::with_capacity(pieces.size());
  for (Markup::Piece& piece : pieces) {
    children.push(std::move(piece.constant));
  }
  return make_constant(markup.span(), sequence_at(std::move(children), markup.span()));
}

ExprPointer translate_markup_element(Translator& translator, Node node) {
  switch (node.kind()) {
  case SyntaxKind::Escape:
  case SyntaxKind::Shorthand:
    return make_constant(node.span(), to_value(Symbol(Str(to_utf8(ast::character(node))))));
  case SyntaxKind::Strong:
  case SyntaxKind::Emph: return translate_emphasis(translator, node);
  case SyntaxKind::Raw: return warn_of_language_tag({node}, translate_raw(translator, {node}));
  case SyntaxKind::Link:
    return ElementMaker(translator, link::element, node, 2)
        .set(link::dest, node.text())
        .set(link::body, Content::text(node.text(), node.span()))
        .finish();
  case SyntaxKind::Ref: {
    const ast::Reference reference{node};
    return ElementMaker(translator, ref::element, node)
        .set(ref::target, Label(reference.target()))
        .show(ref::supplement, reference.supplement())
        .finish();
  }
  case SyntaxKind::Heading: {
    const auto depth = static_cast<std::int64_t>(ast::Heading{node}.depth());
    return ElementMaker(translator, heading::element, node, 2)
        .set(heading::depth, depth)
        .show(heading::body, ast::body(node))
        .finish();
  }
  case SyntaxKind::ListItem:
    return ElementMaker(translator, list_item::element, node)
        .show(list_item::body, ast::body(node))
        .finish();
  case SyntaxKind::EnumItem: return translate_enum_item(translator, {node});
  case SyntaxKind::TermItem: {
    const ast::TermItem item{node};
    return ElementMaker(translator, terms_item::element, node, 2)
        .show(terms_item::term, item.term())
        .show(terms_item::description, item.description())
        .finish();
  }
  default: return make_constant(node.span(), plain_content(translator, node).value());
  }
}

} // namespace quoin::eval
