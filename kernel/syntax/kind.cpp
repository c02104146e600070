#include "kernel/syntax/kind.h"

#include "kernel/syntax/kind_set.h"

namespace quoin::syntax {

using enum SyntaxKind;

bool is_expression(SyntaxKind kind) {
  static constexpr KindSet in_markup{Text,     Linebreak, Escape,   Shorthand, SmartQuote, Strong,
                                     Emph,     Raw,       Link,     Label,     Ref,        Heading,
                                     ListItem, EnumItem,  TermItem, Equation};
  static constexpr KindSet in_code =
      KindSet::between(Ident, Dict) | KindSet::between(LetBinding, ModuleImport) |
      KindSet::between(ModuleInclude, FuncReturn) |
      KindSet{None, Auto, Unary, Binary, FieldAccess, FuncCall, Closure, DestructAssignment};
  static constexpr KindSet all = in_markup | KindSet::between(Math, MathRoot) | in_code;
  return all.contains(kind);
}

// clang-format off
std::string_view describe(SyntaxKind kind) {
  switch (kind) {
  case End: return "the end";
  case Error: return "a syntax error";
  case Shebang: return "a shebang line";
  case LineComment: case BlockComment: return "a comment";
  case Markup: return "markup";
  case Text: case MathText: return "text";
  case Space: case RawTrimmed: return "a space";
  case Linebreak: return "a line break";
  case Parbreak: return "a paragraph break";
  case Escape: return "an escape sequence";
  case Shorthand: case MathShorthand: return "a shorthand";
  case SmartQuote: return "a quotation mark";
  case Strong: return "strong text";
  case Emph: return "emphasised text";
  case Raw: return "raw text";
  case RawLang: return "a language tag";
  case RawDelim: return "a backtick";
  case Link: return "a link";
  case Label: return "a label";
  case Ref: case RefMarker: return "a reference";
  case Heading: case HeadingMarker: return "a heading";
  case ListItem: case ListMarker: return "a list item";
  case EnumItem: case EnumMarker: return "a numbered item";
  case TermItem: case TermMarker: return "a term item";
  case Equation: return "an equation";
  case Math: return "math";
  case MathIdent: case Ident: return "a name";
  case MathAlignPoint: return "an alignment point";
  case MathDelimited: return "a delimited group";
  case MathAttach: return "an attachment";
  case MathPrimes: return "a prime";
  case MathFrac: return "a fraction";
  case MathRoot: case Root: return "a root";
  case Hash: return "`#`";
  case LeftBrace: return "an opening brace";
  case RightBrace: return "a closing brace";
  case LeftBracket: return "an opening bracket";
  case RightBracket: return "a closing bracket";
  case LeftParen: return "an opening parenthesis";
  case RightParen: return "a closing parenthesis";
  case Comma: return "a comma";
  case Semicolon: return "a semicolon";
  case Colon: return "a colon";
  case Star: return "`*`";
  case Underscore: return "an underscore";
  case Dollar: return "`$`";
  case Plus: return "`+`";
  case Minus: return "`-`";
  case Slash: return "`/`";
  case Hat: return "`^`";
  case Dot: return "a dot";
  case Eq: return "`=`";
  case EqEq: return "`==`";
  case ExclEq: return "`!=`";
  case Lt: return "`<`";
  case LtEq: return "`<=`";
  case Gt: return "`>`";
  case GtEq: return "`>=`";
  case PlusEq: return "`+=`";
  case HyphEq: return "`-=`";
  case StarEq: return "`*=`";
  case SlashEq: return "`/=`";
  case Dots: return "`..`";
  case Arrow: return "`=>`";
  case Bang: return "`!`";
  case Not: return "the keyword `not`";
  case And: return "the keyword `and`";
  case Or: return "the keyword `or`";
  case None: return "`none`";
  case Auto: return "`auto`";
  case Let: return "the keyword `let`";
  case Set: return "the keyword `set`";
  case Show: return "the keyword `show`";
  case Context: return "the keyword `context`";
  case If: return "the keyword `if`";
  case Else: return "the keyword `else`";
  case For: return "the keyword `for`";
  case In: return "the keyword `in`";
  case While: return "the keyword `while`";
  case Break: case LoopBreak: return "the keyword `break`";
  case Continue: case LoopContinue: return "the keyword `continue`";
  case Return: case FuncReturn: return "the keyword `return`";
  case Import: return "the keyword `import`";
  case Include: return "the keyword `include`";
  case Wrap: return "the keyword `wrap`";
  case From: return "the keyword `from`";
  case As: return "the keyword `as`";
  case Code: return "code";
  case Bool: return "a boolean";
  case Int: return "an integer";
  case Float: return "a float";
  case Numeric: return "a number with a unit";
  case Str: return "a string";
  case CodeBlock: return "a code block";
  case ContentBlock: return "a content block";
  case Parenthesized: return "an expression in parentheses";
  case Array: return "an array";
  case Dict: return "a dictionary";
  case Named: return "a named pair";
  case Keyed: return "a keyed pair";
  case Unary: case Binary: return "an operation";
  case FieldAccess: return "a field access";
  case FuncCall: return "a function call";
  case Args: return "a list of arguments";
  case Spread: return "a spread";
  case Closure: return "a function";
  case Params: return "a list of parameters";
  case LetBinding: return "a `let` binding";
  case SetRule: return "a set rule";
  case ShowRule: return "a show rule";
  case Contextual: return "a `context` expression";
  case Conditional: return "an `if` expression";
  case WhileLoop: case ForLoop: return "a loop";
  case ModuleImport: return "an import";
  case ImportItems: return "a list of imports";
  case ImportItemPath: case RenamedImportItem: return "an imported name";
  case ModuleInclude: return "an `include` expression";
  case Destructuring: return "a destructuring pattern";
  case DestructAssignment: return "a destructuring assignment";
  }
  return "";
}
// clang-format on

} // namespace quoin::syntax
