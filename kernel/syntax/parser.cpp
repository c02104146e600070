#include "kernel/syntax/parser.h"

#include "kernel/syntax/grammar.h"

#include <quoin/limits.h>

namespace quoin::syntax {
namespace {

void read_all(Cursor& cursor, Mode mode) {
  if (mode == Mode::Code) {
    statements(cursor, {SyntaxKind::End});
  } else if (mode == Mode::Math) {
    math_sequence(cursor, {SyntaxKind::End});
  } else {
    MarkupReader reader(cursor, true);
    while (reader.read({SyntaxKind::End})) {
    }
  }
}

/// Leaves a tree of two nodes: the text before `offset`, and an error.
void give_up(Tree& tree, SyntaxKind root, std::size_t offset) {
  tree.is_abandoned = true;
  tree.errors = {
      {"this is nested too deeply", {concat("the limit is ", limits::syntax_depth, " levels")}}};
  tree.records = {
      {.kind = root, .erroneous = 1, .size = 3},
      {.kind = SyntaxKind::Text},
      {.kind = SyntaxKind::Error, .erroneous = 1, .start = static_cast<std::uint32_t>(offset)},
  };
}

Ref<const Tree> parse_detached(std::string text, Mode mode, Span span, Edition edition) {
  Ref<Tree> tree = make_ref<Tree>();
  tree->text = std::move(text);
  tree->common_span = span;
  parse_into(*tree, mode, edition);
  return tree;
}

} // namespace

void parse_into(Tree& tree, Mode mode, Edition edition) {
  constexpr SyntaxKind roots[] = {SyntaxKind::Markup, SyntaxKind::Math, SyntaxKind::Code};
  const SyntaxKind root = roots[static_cast<int>(mode)];
  tree.edition = edition;
  tree.records.clear();
  tree.errors.clear();
  try {
    Cursor cursor(tree.text, 0, mode, edition, tree.errors);
    read_all(cursor, mode);
    cursor.claim_trivia();
    cursor.wrap(0, root);
    tree.records.reserve(cursor.mark() + 1);
    cursor.append_to(tree.records);
  } catch (const TooDeep& place) {
    give_up(tree, root, place.offset);
  }
  tree.records.push_back({.start = static_cast<std::uint32_t>(tree.text.size())});
}

Ref<const Tree> parse_markup(std::string text, Span span, Edition edition) {
  return parse_detached(std::move(text), Mode::Markup, span, edition);
}

Ref<const Tree> parse_code(std::string text, Span span, Edition edition) {
  return parse_detached(std::move(text), Mode::Code, span, edition);
}

Ref<const Tree> parse_math(std::string text, Span span, Edition edition) {
  return parse_detached(std::move(text), Mode::Math, span, edition);
}

} // namespace quoin::syntax
