// Expressions and statements. Operators are read by precedence climbing.

#include "kernel/syntax/grammar.h"

namespace quoin::syntax {

using enum SyntaxKind;

namespace {

enum class Precedence : std::uint8_t {
  Loosest,
  Assignment,
  Disjunction,
  Conjunction,
  Comparison,
  Sum,
  Product,
  Sign,
  /// No operator at all, and no space before a dot: the expression after a `#`.
  Atomic,
};

constexpr KindSet statement_keywords{Let, Set, Show, Wrap, Import, Include, Return};
constexpr KindSet literals{
    SyntaxKind::None, SyntaxKind::Auto, Int, Float, Bool, Numeric, Str, Label, Raw};
constexpr KindSet atomic_starters =
    statement_keywords | literals | KindSet{Ident,  LeftBrace, LeftBracket, LeftParen,
                                            Dollar, Context,   If,          While,
                                            For,    Break,     Continue};
constexpr KindSet unary_operators{Plus, Minus, Not};

/// `Loosest` for a token that is no binary operator.
Precedence precedence_of(SyntaxKind kind) {
  switch (kind) {
  case Star:
  case Slash: return Precedence::Product;
  case Plus:
  case Minus: return Precedence::Sum;
  case And: return Precedence::Conjunction;
  case Or: return Precedence::Disjunction;
  default: break;
  }
  if ((KindSet::between(EqEq, GtEq) | KindSet{In, Not}).contains(kind)) {
    return Precedence::Comparison;
  }
  const bool assigns = kind == Eq || KindSet::between(PlusEq, SlashEq).contains(kind);
  return assigns ? Precedence::Assignment : Precedence::Loosest;
}

void operation(Cursor& cursor, Precedence loosest);

void block(Cursor& cursor) {
  if (cursor.at(LeftBrace)) {
    code_block(cursor);
  } else if (cursor.at(LeftBracket)) {
    content_block(cursor);
  } else {
    cursor.missing("a block in braces or brackets");
  }
}

// The next functions read what follows their keyword.

void let_binding(Cursor& cursor) {
  const Cursor::Mark name = cursor.mark();
  const bool is_plain = cursor.accept(Ident);
  const bool is_function = is_plain && cursor.touches(LeftParen);
  if (is_function) {
    parameters(cursor);
  } else if (!is_plain) {
    binding_pattern(cursor);
  }
  const bool needs_value = is_function || !is_plain;
  if (needs_value ? cursor.expect(Eq) : cursor.accept(Eq)) {
    expression(cursor);
  }
  if (is_function) {
    cursor.wrap(name, Closure);
  }
}

void set_rule(Cursor& cursor) {
  const Cursor::Mark target = cursor.mark();
  cursor.expect(Ident);
  while (cursor.accept(Dot)) {
    cursor.expect(Ident);
    cursor.wrap(target, FieldAccess);
  }
  arguments(cursor);
  if (cursor.accept(If)) {
    expression(cursor);
  }
}

void show_rule(Cursor& cursor) {
  if (cursor.edition == Edition::Of2022) {
    show_rule_of_2022(cursor);
    return;
  }
  const Cursor::Mark after_keyword = cursor.mark_before_trivia();
  const Cursor::Mark selector = cursor.mark();
  if (!cursor.at(Colon)) {
    expression(cursor);
  }
  if (cursor.accept(Colon)) {
    expression(cursor);
  } else if (cursor.kind_since(selector) == Closure) {
    cursor.missing_at(after_keyword, "a colon",
                      "a rule for all that follows reads `show: it => ..`");
  } else {
    cursor.missing("a colon", "a show rule reads `show selector: replacement`");
  }
}

void conditional(Cursor& cursor) {
  // A chain of `else if` nests in the tree, but not on the stack.
  std::vector<Cursor::Mark> chained;
  while (true) {
    expression(cursor);
    block(cursor);
    if (!cursor.accept(Else)) {
      break;
    }
    if (!cursor.at(If)) {
      block(cursor);
      break;
    }
    chained.push_back(cursor.mark());
    cursor.advance();
  }
  for (auto start = chained.rbegin(); start != chained.rend(); ++start) {
    cursor.wrap(*start, Conditional);
  }
}

void while_loop(Cursor& cursor) {
  expression(cursor);
  block(cursor);
}

void for_loop(Cursor& cursor) {
  const Cursor::Mark pattern = cursor.mark();
  binding_pattern(cursor);
  if (is_early(cursor.edition) && cursor.accept(Comma)) {
    binding_pattern(cursor);
    cursor.wrap(pattern, Destructuring);
  } else if (cursor.at(Comma)) {
    cursor.reject("to bind several names, put them in parentheses: `for (a, b) in ...`");
    if (cursor.at({Ident, LeftParen, Underscore})) {
      binding_pattern(cursor);
    }
  }
  cursor.expect(In);
  while_loop(cursor);
}

void import_items(Cursor& cursor) {
  const Cursor::Mark start = cursor.mark();
  while (!cursor.at({End, Semicolon, RightBrace, RightParen, RightBracket})) {
    const Cursor::Mark item = cursor.mark();
    if (!cursor.accept(Ident)) {
      cursor.reject();
    }
    while (cursor.accept(Dot)) {
      cursor.expect(Ident);
    }
    cursor.wrap(item, ImportItemPath);
    if (cursor.accept(As)) {
      cursor.expect(Ident);
      cursor.wrap(item, RenamedImportItem);
    }
    if (!cursor.at({End, Semicolon, RightBrace, RightParen, RightBracket})) {
      cursor.expect(Comma);
    }
  }
  cursor.wrap(start, ImportItems);
}

void module_import(Cursor& cursor) {
  if (cursor.edition == Edition::Of2022 && import_of_2022(cursor)) {
    return;
  }
  expression(cursor);
  if (cursor.accept(As)) {
    cursor.expect(Ident);
  }
  if (!cursor.accept(Colon) || cursor.accept(Star)) {
    return;
  }
  if (!cursor.at(LeftParen)) {
    import_items(cursor);
    return;
  }
  cursor.with_rule({}, [&] {
    const Cursor::Mark opening = cursor.mark();
    cursor.advance();
    import_items(cursor);
    cursor.expect_closing(opening, RightParen);
  });
}

void return_value(Cursor& cursor) {
  if (starts_expression(cursor.kind())) {
    expression(cursor);
  }
}

void nothing(Cursor& /*cursor*/) {}

void keyword_form(Cursor& cursor, SyntaxKind kind, void (*rest)(Cursor&)) {
  const Cursor::Mark start = cursor.mark();
  cursor.advance();
  rest(cursor);
  cursor.wrap(start, kind);
}

/// A name or `_`, which may turn out to be the parameter of a closure.
void name_or_closure(Cursor& cursor) {
  const Cursor::Mark start = cursor.mark();
  const bool is_placeholder = cursor.at(Underscore);
  cursor.advance();
  if (cursor.at(Arrow)) {
    cursor.wrap(start, Params);
    cursor.advance();
    expression(cursor);
    cursor.wrap(start, Closure);
  } else if (is_placeholder && cursor.accept(Eq)) {
    expression(cursor);
    cursor.wrap(start, DestructAssignment);
  } else if (is_placeholder) {
    cursor.mismatch(start, "an expression");
  }
}

void primary(Cursor& cursor, bool atomic) {
  if (cursor.at(literals) || (atomic && cursor.at(Ident))) {
    cursor.advance();
    return;
  }
  if (!atomic && cursor.at({Ident, Underscore})) {
    name_or_closure(cursor);
    return;
  }
  switch (cursor.kind()) {
  case LeftBrace: code_block(cursor); break;
  case LeftBracket: content_block(cursor); break;
  case LeftParen: parentheses(cursor, atomic); break;
  case Dollar: equation(cursor); break;
  case Let: keyword_form(cursor, LetBinding, let_binding); break;
  case Set: keyword_form(cursor, SetRule, set_rule); break;
  case Show: keyword_form(cursor, ShowRule, show_rule); break;
  case Wrap: keyword_form(cursor, ShowRule, wrap_rule); break;
  case Context: keyword_form(cursor, Contextual, atomic ? atomic_expression : expression); break;
  case If: keyword_form(cursor, Conditional, conditional); break;
  case While: keyword_form(cursor, WhileLoop, while_loop); break;
  case For: keyword_form(cursor, ForLoop, for_loop); break;
  case Import: keyword_form(cursor, ModuleImport, module_import); break;
  case Include: keyword_form(cursor, ModuleInclude, expression); break;
  case Break: keyword_form(cursor, LoopBreak, nothing); break;
  case Continue: keyword_form(cursor, LoopContinue, nothing); break;
  case Return: keyword_form(cursor, FuncReturn, return_value); break;
  case SyntaxKind::Error: cursor.advance(); break;
  case Plus:
  case Minus:
  case Not:
    cursor.reject("to use an operator here, put the whole expression in parentheses");
    break;
  default: cursor.missing("an expression"); break;
  }
}

/// In markup, a dot that no name follows ends the sentence.
bool at_attached_field(const Cursor& cursor) {
  if (!cursor.touches(Dot) || cursor.edition == Edition::Of2022) {
    return false;
  }
  Lexer ahead(cursor.lexer().text(), Mode::Code);
  ahead.offset = cursor.token().end;
  return ahead.next() == Ident;
}

/// Reads a binary operator and its right operand, unless it binds more loosely than `loosest`.
bool right_operand(Cursor& cursor, Precedence loosest) {
  const Precedence precedence = precedence_of(cursor.kind());
  if (precedence == Precedence::Loosest || precedence < loosest) {
    return false;
  }
  if (cursor.accept(Not) && !cursor.at(In)) {
    cursor.missing(describe(In));
    return false;
  }
  cursor.advance();
  const auto tighter = static_cast<Precedence>(static_cast<int>(precedence) + 1);
  operation(cursor, precedence == Precedence::Assignment ? precedence : tighter);
  return true;
}

void operation(Cursor& cursor, Precedence loosest) {
  const Cursor::Level level(cursor);
  const Cursor::Mark start = cursor.mark();
  const bool atomic = loosest == Precedence::Atomic;
  if (!atomic && cursor.at(unary_operators)) {
    const Precedence precedence = cursor.at(Not) ? Precedence::Comparison : Precedence::Sign;
    cursor.advance();
    operation(cursor, precedence);
    cursor.wrap(start, Unary);
  } else {
    primary(cursor, atomic);
  }
  while (true) {
    if (cursor.touches(LeftParen) || cursor.touches(LeftBracket)) {
      arguments(cursor);
      cursor.wrap(start, FuncCall);
    } else if (atomic ? at_attached_field(cursor) : cursor.at(Dot)) {
      cursor.advance();
      cursor.expect(Ident);
      cursor.wrap(start, FieldAccess);
    } else if (right_operand(cursor, loosest)) {
      cursor.wrap(start, Binary);
    } else {
      return;
    }
  }
}

void missing_terminator(Cursor& cursor) {
  cursor.missing("a semicolon or a line break",
                 cursor.at(Label) ? "a label attaches to content only in markup: `[#body <label>]`"
                                  : "");
}

void embedded_expression(Cursor& cursor) {
  if (cursor.token().trivia > 0 || cursor.at(End)) {
    cursor.missing("an expression right after `#`",
                   "for the character itself, write `\\#`; for a heading, `= Title`");
    return;
  }
  if (cursor.spelling() == "#") {
    cursor.advance_as(Text);
    cursor.condemn({"expected an expression after `#`, found another `#`",
                    {"a heading starts with equals signs: `== Title`"}});
    return;
  }
  if (!cursor.at(atomic_starters)) {
    cursor.reject("after `#`, put an expression with operators in parentheses");
    return;
  }
  if (!cursor.at(statement_keywords)) {
    atomic_expression(cursor);
    if (cursor.touches(Semicolon)) {
      cursor.advance();
    }
    return;
  }
  atomic_expression(cursor);
  if (!cursor.accept(Semicolon) && !cursor.at({End, RightBracket})) {
    missing_terminator(cursor);
  }
}

} // namespace

bool starts_expression(SyntaxKind kind) {
  static constexpr KindSet starters = atomic_starters | unary_operators | KindSet{Underscore};
  return starters.contains(kind);
}

void expression(Cursor& cursor) { operation(cursor, Precedence::Loosest); }

void atomic_expression(Cursor& cursor) { operation(cursor, Precedence::Atomic); }

void code_block(Cursor& cursor) {
  const Cursor::Mark start = cursor.mark();
  cursor.with_mode(Mode::Code, {}, [&] {
    cursor.advance();
    const Cursor::Mark inside = cursor.mark();
    statements(cursor, {RightBrace, RightBracket, RightParen, End});
    cursor.wrap(inside, Code);
    cursor.expect_closing(start, RightBrace);
  });
  cursor.wrap(start, CodeBlock);
}

void embedded_code(Cursor& cursor) {
  cursor.with_mode(Mode::Code, {LineRule::Ends::Always}, [&] {
    cursor.advance();
    embedded_expression(cursor);
  });
}

void statements(Cursor& cursor, KindSet stops) {
  while (!cursor.at(stops)) {
    if (!starts_expression(cursor.kind())) {
      cursor.reject();
      continue;
    }
    cursor.with_rule({LineRule::Ends::Statement}, [&] {
      expression(cursor);
      if (!cursor.at(stops) && !cursor.accept(Semicolon)) {
        missing_terminator(cursor);
      }
    });
  }
}

} // namespace quoin::syntax
