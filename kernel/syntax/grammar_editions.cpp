// The forms that only the edition of 2022 has. They give the same kinds of node as today's.
#include "kernel/syntax/grammar.h"

namespace quoin::syntax {
namespace {

bool at_from(const Cursor& cursor) {
  return cursor.at(SyntaxKind::Ident) && cursor.spelling() == "from";
}

void imported_names(Cursor& cursor) {
  const Cursor::Mark start = cursor.mark();
  while (cursor.at(SyntaxKind::Ident) && !at_from(cursor)) {
    const Cursor::Mark name = cursor.mark();
    cursor.advance();
    cursor.wrap(name, SyntaxKind::ImportItemPath);
    if (!cursor.accept(SyntaxKind::Comma)) {
      break;
    }
  }
  cursor.wrap(start, SyntaxKind::ImportItems);
}

} // namespace

void show_rule_of_2022(Cursor& cursor) {
  const Cursor::Snapshot before = cursor.snapshot();
  if (cursor.accept(SyntaxKind::Ident) && cursor.at(SyntaxKind::Colon)) {
    cursor.wrap(before.mark, SyntaxKind::Params);
    cursor.advance();
  } else {
    cursor.rewind(before);
  }
  expression(cursor);
  if (cursor.accept(SyntaxKind::As)) {
    expression(cursor);
  } else {
    cursor.missing(describe(SyntaxKind::As),
                   "in the edition of 2022, a show rule reads `show name: pattern as body`");
  }
}

void wrap_rule(Cursor& cursor) {
  const Cursor::Mark name = cursor.mark();
  cursor.expect(SyntaxKind::Ident);
  cursor.wrap(name, SyntaxKind::Params);
  if (cursor.expect(SyntaxKind::In)) {
    expression(cursor);
  }
}

bool import_of_2022(Cursor& cursor) {
  const Cursor::Snapshot before = cursor.snapshot();
  if (!cursor.at({SyntaxKind::Star, SyntaxKind::Ident})) {
    return false;
  }
  if (!cursor.accept(SyntaxKind::Star)) {
    imported_names(cursor);
  }
  if (!at_from(cursor)) {
    cursor.rewind(before);
    return false;
  }
  cursor.advance_as(SyntaxKind::From);
  expression(cursor);
  return true;
}

bool math_call_of_2022(Cursor& cursor) {
  Lexer ahead(cursor.lexer().text(), Mode::Code, cursor.edition);
  ahead.offset = cursor.token().end;
  if (ahead.next() != SyntaxKind::Ident) {
    return false;
  }
  const Cursor::Mark start = cursor.mark();
  // In an equation, these start a script or are a sign.
  const std::size_t end =
      std::min(ahead.offset, ahead.text().find_first_of("_-", cursor.token().end + 1));
  cursor.advance();
  cursor.advance_to(end, SyntaxKind::MathIdent);
  if (cursor.touches(SyntaxKind::MathText) && cursor.spelling() == "(") {
    math_arguments(cursor);
    cursor.wrap(start, SyntaxKind::FuncCall);
  }
  return true;
}

} // namespace quoin::syntax
