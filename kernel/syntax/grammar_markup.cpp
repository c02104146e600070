#include "kernel/syntax/grammar.h"

namespace quoin::syntax {

using enum SyntaxKind;

namespace {

/// Whether the trivia at both ends of nested markup belongs to it.
enum class Margins : bool { Outside, Inside };

void nested_markup(Cursor& cursor, bool at_line_start, Margins margins, KindSet stops = {}) {
  const Cursor::Level level(cursor);
  const Cursor::Mark start =
      margins == Margins::Inside ? cursor.mark_before_trivia() : cursor.mark();
  MarkupReader reader(cursor, at_line_start);
  stops = stops | KindSet{RightBracket, End};
  while (reader.read(stops)) {
  }
  if (margins == Margins::Inside) {
    cursor.claim_trivia();
  }
  cursor.wrap(start, Markup);
}

/// Reads a node that starts with the present token, under a line rule.
template <class F> void marked(Cursor& cursor, SyntaxKind kind, LineRule rule, const F& rest) {
  cursor.with_rule(rule, [&] {
    const Cursor::Mark start = cursor.mark();
    rest(start);
    cursor.wrap(start, kind);
  });
}

void emphasised(Cursor& cursor, SyntaxKind kind) {
  const SyntaxKind delimiter = cursor.kind();
  marked(cursor, kind, {LineRule::Ends::Paragraph}, [&](Cursor::Mark start) {
    cursor.advance();
    nested_markup(cursor, false, Margins::Inside, {delimiter});
    cursor.expect_closing(start, delimiter);
  });
}

void heading(Cursor& cursor) {
  marked(cursor, Heading, {LineRule::Ends::Always}, [&](Cursor::Mark /*start*/) {
    cursor.advance();
    nested_markup(cursor, false, Margins::Outside, {Label});
  });
}

void list_item(Cursor& cursor, SyntaxKind kind) {
  const LineRule indented{LineRule::Ends::Item, cursor.lexer().column(cursor.token().start)};
  marked(cursor, kind, indented, [&](Cursor::Mark /*start*/) {
    if (kind == TermItem) {
      cursor.with_rule({LineRule::Ends::Always}, [&] {
        cursor.advance();
        nested_markup(cursor, false, Margins::Outside, {Colon});
      });
      cursor.expect(Colon);
    } else {
      cursor.advance();
    }
    nested_markup(cursor, true, Margins::Outside);
  });
}

void reference(Cursor& cursor) {
  const Cursor::Mark start = cursor.mark();
  cursor.advance();
  if (cursor.touches(LeftBracket)) {
    content_block(cursor);
  }
  cursor.wrap(start, SyntaxKind::Ref);
}

} // namespace

bool MarkupReader::read(KindSet stops) {
  if (open_brackets_ > 0 && cursor_.at(RightBracket)) {
    --open_brackets_;
    cursor_.advance_as(Text);
  } else if (cursor_.at(stops)) {
    return false;
  } else {
    element();
  }
  at_line_start_ = cursor_.token().starts_line;
  return true;
}

void MarkupReader::element() {
  if (!at_line_start_ && cursor_.at({HeadingMarker, ListMarker, EnumMarker, TermMarker})) {
    cursor_.advance_as(Text);
    return;
  }
  switch (cursor_.kind()) {
  case SyntaxKind::Hash: embedded_code(cursor_); break;
  case Dollar: equation(cursor_); break;
  case Star: emphasised(cursor_, Strong); break;
  case Underscore: emphasised(cursor_, Emph); break;
  case RefMarker: reference(cursor_); break;
  case HeadingMarker: heading(cursor_); break;
  case ListMarker: list_item(cursor_, ListItem); break;
  case EnumMarker: list_item(cursor_, EnumItem); break;
  case TermMarker: list_item(cursor_, TermItem); break;
  case RightBracket: cursor_.reject("for the character itself, write `\\]`"); break;
  case RightBrace: cursor_.reject("for the character itself, write `\\}`"); break;
  case LeftBrace: code_block(cursor_); break;
  case LeftBracket:
    if (cursor_.edition == Edition::Of2022) {
      content_block(cursor_);
      break;
    }
    ++open_brackets_;
    [[fallthrough]];
  case Colon: cursor_.advance_as(Text); break;
  default: cursor_.advance(); break;
  }
}

void content_block(Cursor& cursor) {
  const Cursor::Mark start = cursor.mark();
  cursor.with_mode(Mode::Markup, {}, [&] {
    cursor.advance();
    nested_markup(cursor, true, Margins::Inside);
    cursor.expect_closing(start, RightBracket);
  });
  cursor.wrap(start, ContentBlock);
}

} // namespace quoin::syntax
