#pragma once

#include <cstdint>
#include <string_view>

namespace quoin::syntax {

/// What a node of the syntax tree is. The comments show the children of inner nodes; trivia may
/// stand between any two of them.
enum class SyntaxKind : std::uint8_t {
  /// The end of the text. No tree holds it.
  End,
  Error,
  Shebang,
  LineComment,
  BlockComment,

  // Markup.
  Markup,
  Text,
  Space,
  Linebreak,
  Parbreak,
  Escape,
  Shorthand,
  SmartQuote,
  Strong, ///< Star Markup Star
  Emph,   ///< Underscore Markup Underscore
  Raw,    ///< RawDelim RawLang? (Text | RawTrimmed)* RawDelim
  RawLang,
  RawDelim,
  RawTrimmed,
  Link,
  Label,
  Ref, ///< RefMarker ContentBlock?
  RefMarker,
  Heading, ///< HeadingMarker Markup
  HeadingMarker,
  ListItem, ///< ListMarker Markup
  ListMarker,
  EnumItem, ///< EnumMarker Markup
  EnumMarker,
  TermItem, ///< TermMarker Markup Colon Markup
  TermMarker,
  Equation, ///< Dollar Math Dollar

  // Math.
  Math,
  MathText,
  MathIdent,
  MathShorthand,
  MathAlignPoint,
  MathDelimited, ///< opening Math closing
  MathAttach,    ///< base MathPrimes? (Underscore bottom)? (Hat top)?, the scripts in any order
  MathPrimes,
  MathFrac, ///< numerator Slash denominator
  MathRoot, ///< Root radicand

  // Punctuation.
  Hash,
  LeftBrace,
  RightBrace,
  LeftBracket,
  RightBracket,
  LeftParen,
  RightParen,
  Comma,
  Semicolon,
  Colon,
  Star,
  Underscore,
  Dollar,
  Plus,
  Minus,
  Slash,
  Hat,
  Dot,
  Eq,
  EqEq,
  ExclEq,
  Lt,
  LtEq,
  Gt,
  GtEq,
  PlusEq,
  HyphEq,
  StarEq,
  SlashEq,
  Dots,
  Arrow,
  Root,
  Bang,

  // Keywords.
  Not,
  And,
  Or,
  None,
  Auto,
  Let,
  Set,
  Show,
  Context,
  If,
  Else,
  For,
  In,
  While,
  Break,
  Continue,
  Return,
  Import,
  Include,
  /// These two only in the edition of 2022.
  Wrap,
  From,
  As,

  // Code.
  Code,
  Ident,
  Bool,
  Int,
  Float,
  Numeric,
  Str,
  CodeBlock,     ///< LeftBrace Code RightBrace
  ContentBlock,  ///< LeftBracket Markup RightBracket
  Parenthesized, ///< LeftParen expression RightParen
  Array,         ///< expressions and Spreads; in math, a row of arguments that `;` ended
  Dict,          ///< Named, Keyed and Spread items
  Named,         ///< Ident Colon expression; a pattern instead in a Destructuring
  Keyed,         ///< expression Colon expression
  Unary,
  Binary,
  FieldAccess, ///< target Dot Ident
  FuncCall,    ///< callee Args
  Args,        ///< expressions, Named and Spread items, then trailing ContentBlocks
  Spread,      ///< Dots expression?
  Closure,     ///< Params Arrow body, or in a LetBinding: Ident Params Eq body
  Params,      ///< patterns, Named and Spread items
  LetBinding,
  SetRule,
  ShowRule,
  Contextual,
  Conditional,
  WhileLoop,
  ForLoop,
  ModuleImport,
  ImportItems,       ///< ImportItemPaths and RenamedImportItems
  ImportItemPath,    ///< Ident (Dot Ident)*
  RenamedImportItem, ///< ImportItemPath As Ident
  ModuleInclude,
  LoopBreak,
  LoopContinue,
  FuncReturn,
  Destructuring, ///< patterns, Named and Spread items
  DestructAssignment,
};

/// Whether the parser passes over it between tokens. Markup and math still give meaning to a
/// `Space` or `Parbreak` between their expressions.
constexpr bool is_trivia(SyntaxKind kind) {
  using enum SyntaxKind;
  return kind == Space || kind == Parbreak || (kind >= Shebang && kind <= BlockComment);
}

constexpr bool is_keyword(SyntaxKind kind) {
  return kind >= SyntaxKind::Not && kind <= SyntaxKind::As;
}

/// Whether it is an expression that markup must end with a semicolon or a line break.
constexpr bool is_statement(SyntaxKind kind) {
  using enum SyntaxKind;
  return kind == LetBinding || kind == SetRule || kind == ShowRule || kind == ModuleImport ||
         kind == ModuleInclude;
}

/// Whether a node of this kind has a value. `Space` and `Parbreak` do only in markup and math, and
/// are not counted here.
bool is_expression(SyntaxKind kind);

/// As messages call it: "a closing bracket", "the keyword `let`".
std::string_view describe(SyntaxKind kind);

} // namespace quoin::syntax
