#pragma once

#include "kernel/syntax/node.h"

#include <quoin/unicode.h>

namespace quoin::syntax {

enum class Mode : std::uint8_t { Markup, Math, Code };

/// Cuts text into tokens. Which ones depends on the mode, which the parser sets as it goes.
///
/// Two tokens have parts: `Raw`, and in math `FieldAccess` for a dotted name.
class Lexer {
public:
  Lexer(std::string_view text, Mode initial, Edition edition = Edition::Current)
      : mode(initial), text_(text), is_of_2022_(edition == Edition::Of2022) {}

  /// Moves `offset` past a token.
  SyntaxKind next();
  /// Whether the last token was white space with a line break in it.
  bool crossed_line() const { return crossed_line_; }
  /// What was wrong with the last `Error` token.
  const SyntaxError& error() const { return error_; }

  std::string_view text() const { return text_; }
  /// How many characters stand before `position` on its line.
  std::uint32_t column(std::size_t position) const;
  /// In the arguments of a call in math: where the name ends if `name:` starts at `position`.
  std::optional<std::size_t> argument_name_end(std::size_t position) const;
  /// In the arguments of a call in math: whether a `..` at `position` spreads what follows.
  bool is_spread(std::size_t position) const;

  Mode mode;
  std::size_t offset = 0;
  /// Where the `]$` stands that ends a displayed equation in the edition of 2022.
  std::size_t display_end = std::string_view::npos;

private:
  /// Zero past the end.
  char byte(std::size_t ahead = 0) const {
    return offset + ahead < text_.size() ? text_[offset + ahead] : '\0';
  }
  char32_t character_at(std::size_t position) const {
    return position < text_.size() ? decode_next(text_, position) : 0;
  }
  std::string_view rest() const { return text_.substr(offset); }
  bool skip(std::string_view expected) {
    const bool found = rest().starts_with(expected);
    offset += found ? expected.size() : 0;
    return found;
  }
  template <auto Test> std::size_t end_of_run(std::size_t position) const {
    std::size_t after = position;
    while (position < text_.size() && Test(decode_next(text_, after))) {
      position = after;
    }
    return position;
  }
  template <auto Test> void skip_while() { offset = end_of_run<Test>(offset); }
  SyntaxKind take(std::size_t length, SyntaxKind kind) {
    offset += length;
    return kind;
  }
  SyntaxKind fail(std::string_view message, std::string_view hint = {});
  bool is_gap(std::size_t position) const;

  // These start at the token's first character.
  SyntaxKind white_space();
  SyntaxKind line_comment(SyntaxKind kind);
  SyntaxKind block_comment();
  SyntaxKind raw();
  SyntaxKind backslash();
  SyntaxKind label();
  SyntaxKind string();

  SyntaxKind markup_token();
  SyntaxKind markup_token_of_2022();
  SyntaxKind marker(std::size_t length, SyntaxKind kind);
  SyntaxKind emphasis(SyntaxKind kind);
  SyntaxKind item_number();
  SyntaxKind reference();
  SyntaxKind link();
  SyntaxKind prose();
  bool starts_link(std::size_t position) const;
  bool interrupts_prose(std::size_t position) const;

  SyntaxKind math_token();
  SyntaxKind math_atom();

  SyntaxKind code_token();
  SyntaxKind with_equals(SyntaxKind alone, SyntaxKind combined, std::size_t length = 1);
  SyntaxKind word();
  SyntaxKind number();
  SyntaxKind based_integer(int base, std::string_view title);
  SyntaxKind stray_character();

  std::string_view text_;
  bool is_of_2022_;
  bool crossed_line_ = false;
  SyntaxError error_;
};

/// The length of the line break at `offset`, or zero.
inline std::size_t line_break_length(std::string_view text, std::size_t offset) {
  std::size_t after = offset;
  if (offset >= text.size() || !is_newline(decode_next(text, after))) {
    return 0;
  }
  return text.substr(offset, 2) == "\r\n" ? 2 : after - offset;
}

/// Appends the parts of the `Raw` token that covers `range`: delimiters, language, lines, and what
/// is trimmed around them.
void split_raw(std::string_view text, ByteRange range, std::vector<Record>& parts);

} // namespace quoin::syntax
