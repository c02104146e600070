// Math is read by precedence climbing. Scripts bind tighter than fractions and group to the right;
// a subscript and a superscript in a row share their base.

#include "kernel/syntax/characters.h"
#include "kernel/syntax/grammar.h"

namespace quoin::syntax {

using enum SyntaxKind;

namespace {

/// The loosest operator that an expression may contain.
enum class Reach : std::uint8_t { Fractions, Scripts };

constexpr KindSet math_starters{
    SyntaxKind::Hash, MathIdent, FieldAccess,    Comma,      Semicolon, RightParen, MathText,
    MathShorthand,    Linebreak, MathAlignPoint, MathPrimes, Escape,    Str,        Root};

void math_expression(Cursor& cursor, Reach reach, SyntaxKind stop);

bool at_delimiter(const Cursor& cursor, MathClass side) {
  const std::string_view spelling = cursor.spelling();
  if (cursor.at(MathShorthand)) {
    return spelling == (side == MathClass::Opening ? "[|" : "|]");
  }
  if (!cursor.at({MathText, RightParen})) {
    return false;
  }
  const std::optional<char32_t> point = only_char(spelling);
  return point && !is_ascii_letter(*point) && math_class(*point) == side;
}

bool is_letter_like(std::string_view spelling) {
  const std::optional<char32_t> only = only_char(spelling);
  if (only && math_class(*only) == MathClass::Alphabetic) {
    return true;
  }
  for (std::size_t offset = 0; offset < spelling.size();) {
    if (!is_alphabetic(decode_next(spelling, offset))) {
      return false;
    }
  }
  return true;
}

void math_item(Cursor& cursor) {
  if (cursor.at(math_starters)) {
    math_expression(cursor, Reach::Fractions, End);
  } else {
    cursor.reject();
  }
}

/// Any closing delimiter ends any opening one; one that stays open is plain math.
void delimited(Cursor& cursor) {
  const Cursor::Mark start = cursor.mark();
  cursor.advance();
  const Cursor::Mark inside = cursor.mark();
  while (!cursor.at({Dollar, End})) {
    if (at_delimiter(cursor, MathClass::Closing)) {
      cursor.wrap(inside, Math);
      cursor.advance_as(cursor.at(RightParen) ? MathText : cursor.kind());
      cursor.wrap(start, MathDelimited);
      return;
    }
    math_item(cursor);
  }
  cursor.wrap(start, Math);
}

/// Reads an argument, and tells whether it is positional.
bool math_argument(Cursor& cursor, NameSet& names) {
  const Cursor::Mark start = cursor.mark();
  const std::size_t offset = cursor.token().start;
  SyntaxKind form = End;
  if (cursor.lexer().is_spread(offset)) {
    cursor.advance_to(offset + 2, Dots);
    form = Spread;
  } else if (const std::optional<std::size_t> name_end = cursor.lexer().argument_name_end(offset)) {
    cursor.advance_to(*name_end, Ident);
    if (cursor.last_text() == "_") {
      cursor.condemn({"expected a name, found an underscore", {}});
    }
    names.add_last(cursor, "argument");
    cursor.advance_to(*name_end + 1, Colon);
    form = Named;
  }
  const Cursor::Mark value = cursor.mark();
  const std::size_t count = math_sequence(cursor, {End, Dollar, Comma, Semicolon, RightParen});
  if (count == 0 && form == Named) {
    cursor.missing("an expression");
  }
  if (count == 0) {
    cursor.claim_trivia();
  }
  // A single expression keeps its type, where a sequence becomes content.
  if (count != 1) {
    cursor.wrap(count == 0 ? cursor.mark() : value, Math);
  }
  if (form != End) {
    cursor.wrap(start, form);
  }
  return form != Named;
}

/// Reads an operand, whose parentheses only group.
void math_operand(Cursor& cursor, SyntaxKind stop) {
  math_expression(cursor, Reach::Scripts, stop);
  cursor.hide_parentheses();
}

/// Reads what operators apply to, and tells whether a group right after it reads as its argument.
bool math_primary(Cursor& cursor, SyntaxKind stop) {
  const Cursor::Mark start = cursor.mark();
  if (at_delimiter(cursor, MathClass::Opening)) {
    delimited(cursor);
    return false;
  }
  switch (cursor.kind()) {
  case MathIdent:
  case FieldAccess:
    cursor.advance();
    if (!cursor.touches(MathText) || cursor.spelling() != "(") {
      return true;
    }
    math_arguments(cursor);
    cursor.wrap(start, FuncCall);
    return false;
  case MathText: cursor.advance(); return is_letter_like(cursor.last_text());
  case MathPrimes:
  case Escape:
  case Str: cursor.advance(); return true;
  case Comma:
  case Semicolon:
  case RightParen: cursor.advance_as(MathText); return false;
  case MathShorthand:
  case Linebreak:
  case MathAlignPoint: cursor.advance(); return false;
  case SyntaxKind::Hash:
    if (cursor.edition != Edition::Of2022 || !math_call_of_2022(cursor)) {
      embedded_code(cursor);
    }
    return false;
  case Root:
    cursor.advance();
    math_operand(cursor, stop);
    cursor.wrap(start, MathRoot);
    return false;
  default: cursor.missing("an expression"); return false;
  }
}

void scripts(Cursor& cursor) {
  const SyntaxKind other = cursor.at(Hat) ? Underscore : Hat;
  cursor.advance();
  math_operand(cursor, other);
  if (cursor.accept(other)) {
    math_operand(cursor, End);
  }
}

/// `stop` is the script that the enclosing attachment still waits for.
void math_expression(Cursor& cursor, Reach reach, SyntaxKind stop) {
  const Cursor::Level level(cursor);
  const Cursor::Mark start = cursor.mark();
  if (math_primary(cursor, stop) && cursor.token().trivia == 0 &&
      at_delimiter(cursor, MathClass::Opening)) {
    delimited(cursor);
    cursor.wrap(start, Math);
  }
  // Once primes were read, they ask for an attachment of their own around all that follows them.
  bool primed = false;
  while (!cursor.at(stop) || stop == End) {
    if (cursor.touches(MathText) && cursor.spelling() == "!") {
      if (cursor.edition == Edition::Current && std::exchange(primed, false)) {
        cursor.wrap(start, MathAttach);
      }
      cursor.advance();
      cursor.wrap(start, Math);
    } else if (cursor.touches(MathPrimes)) {
      cursor.advance();
      primed = true;
    } else if (cursor.at({Underscore, Hat})) {
      scripts(cursor);
      cursor.wrap(start, MathAttach);
    } else if (cursor.at(Slash) && reach == Reach::Fractions) {
      if (primed) {
        cursor.wrap(start, MathAttach);
      }
      cursor.hide_parentheses();
      cursor.advance();
      math_operand(cursor, End);
      cursor.wrap(start, MathFrac);
    } else {
      break;
    }
  }
  const bool primes_dangle = cursor.kind_since(start) == MathPrimes;
  if (primed && (primes_dangle || stop == End || !cursor.at(stop))) {
    cursor.wrap(start, MathAttach);
  }
}

/// In the edition of 2022, `$[` and `]$` enclose a displayed equation.
void open_equation(Cursor& cursor) {
  const std::string_view text = cursor.lexer().text();
  const std::size_t inside = cursor.token().end;
  std::size_t end =
      cursor.edition == Edition::Of2022 && text.substr(inside, 1) == "[" ? inside : text.size();
  while (end < text.size() && text[end] != '$') {
    end += text[end] == '\\' ? 2 : 1;
  }
  const bool is_displayed = end < text.size() && text[end - 1] == ']';
  cursor.end_equation_at(is_displayed ? end - 1 : std::string_view::npos);
  cursor.advance_to(is_displayed ? inside + 1 : inside, Dollar);
}

} // namespace

/// Up to Typst 0.14, a semicolon gathers the positional arguments before it into an array here.
/// Since then, that is left to the call.
void math_arguments(Cursor& cursor) {
  const Cursor::Mark start = cursor.mark();
  cursor.advance_as(LeftParen);
  NameSet names;
  Cursor::Mark row = cursor.mark();
  bool has_rows = false;
  bool positional = true;
  while (!cursor.at({End, Dollar, RightParen})) {
    positional = math_argument(cursor, names);
    const bool ends_row = cursor.at(Semicolon) && cursor.edition != Edition::Current;
    if (ends_row) {
      cursor.wrap(positional ? row : cursor.mark(), SyntaxKind::Array);
      has_rows = true;
    }
    if (cursor.at({Comma, Semicolon})) {
      cursor.advance();
    }
    if (ends_row || !positional) {
      row = cursor.mark();
    }
  }
  if (has_rows && positional && row != cursor.mark()) {
    cursor.wrap(row, SyntaxKind::Array);
  }
  cursor.expect_closing(start, RightParen);
  cursor.wrap(start, SyntaxKind::Args);
}

std::size_t math_sequence(Cursor& cursor, KindSet stops) {
  std::size_t count = 0;
  for (; !cursor.at(stops); ++count) {
    math_item(cursor);
  }
  return count;
}

void equation(Cursor& cursor) {
  const Cursor::Mark start = cursor.mark();
  cursor.with_mode(Mode::Math, {}, [&] {
    open_equation(cursor);
    const Cursor::Mark inside = cursor.mark();
    math_sequence(cursor, {Dollar, End});
    cursor.wrap(inside, Math);
    cursor.expect_closing(start, Dollar);
  });
  cursor.wrap(start, Equation);
}

} // namespace quoin::syntax
